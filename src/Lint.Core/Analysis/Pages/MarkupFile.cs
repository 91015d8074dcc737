using System.Diagnostics;
using Lint.Configuration;
using Lint.Markup;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>A view or a C# file. Each script in it is linted by itself, while directives hold for the file as a whole.</summary>
internal sealed class MarkupFile : ParsedFile
{
    private readonly LintTarget target;
    private readonly PageScope scope;
    private readonly MarkupDocument document;
    private readonly List<EmbeddedScript> scripts;
    private readonly Lazy<bool> globalsAreOpen;

    public MarkupFile(LintTarget target, PageScope scope, EarlierMarkup? earlier)
    {
        (this.target, this.scope) = (target, scope);
        var options = target.Config.LanguageOptions.Parser;
        var text = target.Text.Text;
        (document, scripts, _) = earlier?.Suits(text, options) == true ? earlier : EarlierMarkup.Parse(target.Path, text, options);
        globalsAreOpen = new(() => scripts.Exists(MayUseAnyGlobal) || WritesScriptTags());
    }

    public override IEnumerable<Directive> FindDirectives()
    {
        if (!Directive.MayBeIn(document.Text))
            return [];

        // Outside scripts, "global" is more likely prose.
        var outer = document.Server.Comments.Select(comment => Directive.Parse(document.Text, comment.Span, comment.Body, isBlock: true))
            .Where(directive => directive?.Kind is not (DirectiveKind.Globals or DirectiveKind.Exported or DirectiveKind.IgnoreFile));
        var inner = scripts.Where(script => script.Tree is not null).SelectMany(script => FileOf(script).FindDirectives().Select(directive => directive with
        {
            Comment = ToFile(script, directive.Comment),
            ValueSpan = ToFile(script, directive.ValueSpan),
        }));
        return outer.OfType<Directive>().Concat(inner).OrderBy(directive => directive.Comment.Start);
    }

    public override void Run(RulePass pass)
    {
        foreach (var script in scripts)
        {
            if (script.Tree is not null)
            {
                RunScript(script, pass);
                continue;
            }

            // A comment that disables a rule may be there for the script that was not linted.
            pass.Inline.RulesNotRun.UnionWith(pass.Rules.Where(rule => rule.Rule is not PageRule).Select(rule => rule.Id));
            if (script.Error is { } error)
                pass.Messages.Add(ScriptFile.Describe(error).At(target.Text.PositionOf(script.ToFile(error.Offset))));
        }
        var facts = MarkupFacts.Of(document, []);
        foreach (var rule in pass.Rules.Where(rule => rule.Rule is PageRule))
            RunPageRule(rule, facts, pass);
    }

    private static TextSpan ToFile(EmbeddedScript script, TextSpan span) => new(script.ToFile(span.Start), Math.Max(script.ToFile(span.Start), script.ToFile(span.End, isEnd: true)));

    private ScriptFile FileOf(EmbeddedScript script) => new(target with { Text = script.Source }, script.Tree!);

    private bool MayUseAnyGlobal(EmbeddedScript script) =>
        script.Tree is null
            ? script.Splices.Count > 0
            : new ServerParts(document, script).Unknown.Exists(part => !IsInitializer(script, part));

    private static bool IsInitializer(EmbeddedScript script, Splice part) =>
        script.Tree!.NodeAt(part.InScript.Start) is { Parent: VariableDeclarator declarator } value
        && declarator.Init == value;

    private bool WritesScriptTags() => document.Server.Spans.Exists(span =>
        document.MayWriteScript(span) && !scripts.Exists(script => script.Region.Span.Contains(span.Start)));

    private void RunScript(EmbeddedScript script, RulePass pass)
    {
        var rules = pass.Rules.Where(rule => MarkupRules.AppliesTo(rule, script)).ToList();
        var file = FileOf(script);
        var globals = new List<InlineGlobal>();
        if (pass.Inline.Globals.Count > 0)
        {
            foreach (var directive in file.FindDirectives().Where(directive => directive.Kind == DirectiveKind.Globals))
            {
                var shift = directive.Comment.Start - script.ToFile(directive.Comment.Start);
                globals.AddRange(pass.Inline.Globals.Where(global => global.Comment == ToFile(script, directive.Comment))
                    .Select(global => global with { Comment = directive.Comment, NameSpan = new(global.NameSpan.Start + shift, global.NameSpan.End + shift) }));
            }
        }
        var mapper = new FindingMapper(
            script, target.Text, new MarkupEdits(document, script.Region),
            new ServerProofFixes(document, script, globalsAreOpen));
        pass.Messages.AddRange(scope.Run(file, pass with { Rules = rules }, globals, script.Region.Kind).Select(mapper.Map).OfType<LintMessage>());
    }

    private void RunPageRule(ConfiguredRule rule, PageFacts facts, RulePass pass)
    {
        var started = Stopwatch.GetTimestamp();
        foreach (var finding in scope.Check((PageRule)rule.Rule!, facts, target.Config))
        {
            var message = new LintMessage((LintSeverity)rule.Severity, finding.Message) { RuleId = rule.Id, MessageId = finding.MessageId };
            pass.Messages.Add(message.At(target.Text.PositionOf(finding.Span.Start), target.Text.PositionOf(finding.Span.End)));
        }
        pass.Times?.AddRule(rule.Id, Stopwatch.GetElapsedTime(started).TotalMilliseconds);
    }
}
