using System.Diagnostics;
using Lint.Configuration;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>JavaScript or TypeScript, as a tree that the built-in rules can run on.</summary>
internal sealed class ScriptFile(LintTarget target, SyntaxTree tree) : ParsedFile
{
    public SyntaxTree Tree => tree;

    public override SyntaxTree WholeTree => tree;

    public LanguageOptions Language => target.Config.LanguageOptions;

    /// <exception cref="FileFailedException">The text does not parse.</exception>
    public static ScriptFile Parse(LintTarget target)
    {
        try
        {
            return new ScriptFile(target, ScriptParser.Parse(target.Path, target.Text, target.Config.LanguageOptions));
        }
        catch (SyntaxException e)
        {
            throw new FileFailedException(Describe(e).At(target.Text.PositionOf(e.Offset)));
        }
    }

    public static LintMessage Describe(SyntaxException error) => error.IsLimit
        ? LintMessage.Fatal(DiagnosticCodes.LimitExceeded, error.Message) with { IsLasting = true }
        : LintMessage.Fatal(DiagnosticCodes.SyntaxError, $"Parsing error: {error.Message}");

    public override IEnumerable<Directive> FindDirectives()
    {
        if (!Directive.MayBeIn(tree.Text))
            yield break;
        foreach (var comment in tree.Comments)
        {
            var isBlock = comment.Type == TokenType.Block;
            var body = new TextSpan(Math.Min(comment.Start + 2, comment.End), isBlock ? comment.End - 2 : comment.End);
            if (comment.Type != TokenType.Shebang && Directive.Parse(tree.Text, comment.Span, body, isBlock) is { } directive)
                yield return directive;
        }
    }

    public override void Run(RulePass pass) =>
        Run(pass, target.Config.LanguageOptions, pass.Inline.Globals, pass.Inline.Exported);

    /// <summary>Runs the rules with other globals than those of the config and the comments.</summary>
    public void Run(
        RulePass pass, LanguageOptions language, IReadOnlyList<InlineGlobal> globals, IReadOnlyList<string> exported)
    {
        var file = new SourceFile(target.Path, tree, language, target.Config.Settings)
        {
            InlineGlobals = globals,
            Exported = exported,
            Types = pass.Types,
        };

        // Otherwise the first rule to ask for scopes would be blamed for their cost.
        if (pass.Times is { } times)
        {
            var started = Stopwatch.GetTimestamp();
            _ = file.Scopes;
            times.Parse += Stopwatch.GetElapsedTime(started).TotalMilliseconds;
        }

        // Plugins go first, since they may mark variables as used.
        if (pass.Rules.Any(rule => rule.Rule is ScriptedRule))
            pass.Plugins!.RunRules(target, file, pass);
        RunBuiltInRules(pass, file);
    }

    public static void RunBuiltInRules(RulePass pass, SourceFile file)
    {
        var rules = pass.Rules.Where(rule => rule.Rule is not ScriptedRule).ToList();
        var runner = new RuleRunner(file, measureTime: pass.Times is not null);
        foreach (var rule in rules)
            runner.Add(rule.Id, rule.Rule!);
        runner.Run();

        foreach (var finding in runner.Findings)
            pass.Messages.Add(ToMessage(finding, rules[finding.Source.RuleIndex], file));
        foreach (var context in runner.Contexts)
        {
            pass.Times?.AddRule(context.RuleId, context.Ticks * 1000.0 / Stopwatch.Frequency);
            if (context.Failure is { } failure)
                pass.Messages.Add(RuleFailure(context.RuleId, failure));
        }
    }

    private static LintMessage ToMessage(Finding finding, ConfiguredRule rule, SourceFile file) =>
        new((LintSeverity)rule.Severity, finding.Message)
        {
            Standing = Hints.Include(finding, rule, file) ? Standing.Hint : Standing.Reported,
            Level = rule.Level,
            RuleId = finding.Source.RuleId,
            MessageId = finding.MessageId,
            Line = finding.Start.Line,
            Column = finding.Start.Column + 1,
            EndLine = finding.End?.Line,
            EndColumn = finding.End?.Column + 1,
            Fix = finding.Edit is { } edit ? ToFix(edit) : null,
            Suggestions = finding.Suggestions.Count == 0 ? [] : [.. finding.Suggestions.Select(ToSuggestion)],
        };

    private static LintSuggestion ToSuggestion(Suggestion item) =>
        new(item.MessageId, item.Description, ToFix(item.Edit));

    private static LintFix ToFix(TextEdit edit) => new(edit.Start, edit.End, edit.Text);

    private static LintMessage RuleFailure(string ruleId, Exception failure) => (failure switch
    {
        InsufficientExecutionStackException => LintMessage.Fatal(DiagnosticCodes.LimitExceeded,
            $"The file is nested too deeply for the rule '{ruleId}'. Split it, or turn the rule off for it."),
        _ => LintMessage.Fatal(DiagnosticCodes.RuleFailed,
            $"The rule '{ruleId}' failed on this file: {failure.Message}"),
    }) with
    { RuleId = ruleId };
}
