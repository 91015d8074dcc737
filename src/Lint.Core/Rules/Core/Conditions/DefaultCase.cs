namespace Lint.Rules.Core;

[Rule("default-case", RuleType.Suggestion,
    "Requires a default case in each switch, or a comment that says why there is none.")]
[Option("commentPattern", "A regular expression for that comment, in place of \"no default\".")]
[Example("switch (key) { case 1: open(); }", "switch (key) { case 1: open(); break; default: close(); }")]
internal sealed class DefaultCase(RuleOptions options) : Rule
{
    private readonly Syntax.RegExp.JsRegex? pattern = options["commentPattern"].Regex();

    public override void Register(RuleContext context) => context.On<SwitchStatement>(node =>
    {
        if (node.Cases is [.., var last] && Array.TrueForAll(node.Cases, clause => clause.Test is not null)
            && !(last.CommentsAfter is [.., var comment] && Excuses(JsChars.Trim(comment.Value))))
        {
            context.Report(node.Through(node.OpeningBrace.TokenBefore), "missingDefaultCase", "Add a default case to this switch.");
        }
    });

    private bool Excuses(ReadOnlySpan<char> comment) =>
        pattern is { Source: not "" } ? pattern.IsMatch(comment) : comment.Equals("no default", StringComparison.OrdinalIgnoreCase);
}
