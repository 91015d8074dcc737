namespace Lint.Rules.Core;

[Rule("default-case-last", RuleType.Suggestion, "Requires the default case to be the last in its switch.")]
[Example("switch (key) { default: close(); break; case 1: open(); }",
    "switch (key) { case 1: open(); break; default: close(); }")]
internal sealed class DefaultCaseLast : Rule
{
    public override void Register(RuleContext context) => context.On<SwitchStatement>(node =>
    {
        if (Array.Find(node.Cases, clause => clause.Test is null) is { } fallback && fallback != node.Cases[^1])
            context.Report(fallback, "notLast", "Move the default case to the end of the switch.");
    });
}
