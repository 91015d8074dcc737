namespace Lint.Rules.Core;

[Rule("no-debugger", RuleType.Problem, "Reports debugger statements.", Recommended = true)]
[Example("debugger; save();", "save();")]
internal sealed class NoDebugger : Rule
{
    public override void Register(RuleContext context) =>
        context.On<DebuggerStatement>(node => context.Report(node, "unexpected", "Remove this 'debugger' statement."));
}
