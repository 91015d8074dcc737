using Lint.Configuration;
using Lint.Markup;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>
/// A view or a C# file. Each script in it is linted by itself, while directives hold for the file as a whole.
/// </summary>
internal sealed class MarkupFile : ParsedFile
{
    private readonly LintTarget target;
    private readonly PageScope scope;
    private readonly MarkupDocument document;
    private readonly List<ScriptBlock> blocks;
    private readonly Lazy<bool> globalsAreOpen;

    public MarkupFile(LintTarget target, PageScope scope, EarlierMarkup? earlier)
    {
        (this.target, this.scope) = (target, scope);
        var options = target.Config.LanguageOptions.Parser;
        var text = target.Text.Text;
        (document, blocks, _) = earlier?.Suits(text, options) == true
            ? earlier : EarlierMarkup.Parse(target.Path, text, options);
        globalsAreOpen = new(() => blocks.Exists(MayUseAnyGlobal) || WritesScriptTags());
    }

    public override IEnumerable<Directive> FindDirectives()
    {
        if (!Directive.MayBeIn(document.Text))
            return [];

        // Outside scripts, "global" is more likely prose.
        var outer = document.Server.Comments
            .Select(comment => Directive.Parse(document.Text, comment.Span, comment.Body, isBlock: true))
            .Where(directive => directive?.Kind
                is not (DirectiveKind.Globals or DirectiveKind.Exported or DirectiveKind.IgnoreFile));
        var inner = blocks.SelectMany(block => block.Readings)
            .SelectMany(script => FileOf(script).FindDirectives().Select(directive => directive with
            {
                Comment = ToFile(script, directive.Comment),
                ValueSpan = ToFile(script, directive.ValueSpan),
            }));
        return outer.OfType<Directive>().Concat(inner.DistinctBy(directive => directive.Comment))
            .OrderBy(directive => directive.Comment.Start);
    }

    public override void Run(RulePass pass)
    {
        var messages = blocks.SelectMany(block => RunBlock(block, pass)).ToList();
        var facts = MarkupFacts.Of(document, []);
        if (scope.HasUses)
            facts.Uses.AddRange(UseReader.OfView(document, blocks));
        messages.AddRange(PageRuleRun.Run(pass, scope.ContextOf(facts, target.Config), target.Text));
        pass.Messages.AddRange(scope.Conclude(messages, target.Text, target.Config));
    }

    private List<LintMessage> RunBlock(ScriptBlock block, RulePass pass)
    {
        // A comment that disables a rule may be there for code that was not linted.
        if (block.IsNew || block.Broken is not null)
            pass.Inline.RulesNotRun.UnionWith(
                pass.Rules.Where(rule => rule.Rule is not PageRule).Select(rule => rule.Id));

        var messages = block.Readings.SelectMany(script => RunScript(script, pass)).ToList();
        if (block.Broken is { Error: { } error } broken)
            messages.Add(ScriptFile.Describe(error).At(target.Text.PositionOf(broken.ToFile(error.Offset))));
        if (!block.IsNew)
            return messages;

        // No one reading shows that an edit is safe in the others.
        return
        [
            .. messages.DistinctBy(message => (message.Line, message.Column, message.Code, message.Message))
                .Select(message => message.NewAt(AnalysisLevels.Second) with { Fix = null, Suggestions = [] }),
        ];
    }

    private static TextSpan ToFile(EmbeddedScript script, TextSpan span)
    {
        var start = script.ToFile(span.Start);
        return new(start, Math.Max(start, script.ToFile(span.End, isEnd: true)));
    }

    private ScriptFile FileOf(EmbeddedScript script) => new(target with { Text = script.Source }, script.Tree!);

    private bool MayUseAnyGlobal(ScriptBlock block) => block.Plain is var script && script.Tree is null
        ? script.Splices.Count > 0
        : new ServerParts(document, block.Plain).Unknown.Exists(part => !IsInitializer(block.Plain, part));

    private static bool IsInitializer(EmbeddedScript script, Splice part) =>
        script.Tree!.NodeAt(part.InScript.Start) is { Parent: VariableDeclarator declarator } value
        && declarator.Init == value;

    private bool WritesScriptTags() => document.Server.Spans.Exists(span =>
        document.MayWriteScript(span) && !blocks.Exists(block => block.Region.Span.Contains(span.Start)));

    private IEnumerable<LintMessage> RunScript(EmbeddedScript script, RulePass pass)
    {
        var rules = pass.Rules.Where(rule => MarkupRules.AppliesTo(rule, script)).ToList();
        var file = FileOf(script);
        var globals = new List<InlineGlobal>();
        if (pass.Inline.Globals.Count > 0)
        {
            foreach (var directive in file.FindDirectives().Where(directive => directive.Kind == DirectiveKind.Globals))
            {
                var shift = directive.Comment.Start - script.ToFile(directive.Comment.Start);
                var comment = ToFile(script, directive.Comment);
                globals.AddRange(pass.Inline.Globals.Where(global => global.Comment == comment).Select(global =>
                    global with
                    {
                        Comment = directive.Comment,
                        NameSpan = new(global.NameSpan.Start + shift, global.NameSpan.End + shift),
                    }));
            }
        }
        var mapper = new FindingMapper(
            script, target.Text, new MarkupEdits(document, script.Region),
            new ServerProofFixes(document, script, globalsAreOpen));
        return scope.Run(file, pass with { Rules = rules }, globals, script.Region.Kind)
            .Select(message => IsLent(message, script) ? message with { Standing = Standing.Withdrawn } : message)
            .Select(mapper.Map).OfType<LintMessage>()
            .Where(new BranchFindings(script, target.Text).Holds);
    }

    private bool IsLent(LintMessage message, EmbeddedScript script) =>
        script.Region.Kind == ScriptKind.Handler
        && message.RuleId == "no-undef"
        && HandlerScope.Has(document, script.Region, message.NameIn(script.Source));
}
