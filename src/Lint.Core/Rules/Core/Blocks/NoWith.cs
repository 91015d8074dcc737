namespace Lint.Rules.Core;

[Rule("no-with", RuleType.Suggestion, "Reports with statements, which make names ambiguous.", Recommended = true)]
[Example("with (form) { submit(); }", "form.submit();", Script = true)]
internal sealed class NoWith : Rule
{
    public override void Register(RuleContext context) => context.On<WithStatement>(node =>
        context.Report(node.FirstToken, "unexpectedWith",
            "'with' hides where names come from; name the object each time."));
}
