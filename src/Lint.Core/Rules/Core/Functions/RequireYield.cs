namespace Lint.Rules.Core;

[Rule("require-yield", RuleType.Suggestion, "Reports a generator that never yields.", Recommended = true)]
[Example("function* ids() { return 1; }", "function* ids() { yield 1; }")]
internal sealed class RequireYield : Rule
{
    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (node is not { Generator: true, Body: BlockStatement { Body.Length: > 0 } })
            return;
        if (!FunctionBodies.OwnNodes(node).Any(inner => inner is YieldExpression))
            context.Report(node.HeadSpan(), "missingYield",
                "This generator never yields; add a 'yield' or remove the '*'.");
    });
}
