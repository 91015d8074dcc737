namespace Lint.Rules.Core;

[Rule("no-continue", RuleType.Suggestion, "Reports continue statements.")]
[Example("for (const row of rows) { if (row.hidden) continue; draw(row); }",
    "for (const row of rows) { if (!row.hidden) draw(row); }")]
internal sealed class NoContinue : Rule
{
    public override void Register(RuleContext context) =>
        context.On<ContinueStatement>(node => context.Report(node, "unexpected", "Use an if in place of 'continue'."));
}
