namespace Lint.Rules.Core;

[Rule("no-process-exit", RuleType.Suggestion, "Reports process.exit, which cuts off pending work.")]
[Deprecated("n/no-process-exit")]
[Example("process.exit(1);", "process.exitCode = 1;")]
internal sealed class NoProcessExit : Rule
{
    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        var callee = node.Callee as MemberExpression;
        if (callee is { Object: Identifier { Name: "process" }, Property: Identifier { Name: "exit" } })
            context.Report(node, "noProcessExit", "Throw an error or set process.exitCode in place of process.exit().");
    });
}
