namespace Lint.Rules.Core;

[Rule("no-dupe-args", RuleType.Problem, "Reports functions with two parameters of one name.", Recommended = true)]
[Example("function add(a, a) {}", "function add(a, b) {}", Script = true)]
internal sealed class NoDupeArgs : Rule
{
    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (node is ArrowFunctionExpression || node.Params.Length == 0)
            return;
        foreach (var variable in context.Scopes.ScopeOf(node).Variables)
        {
            if (variable.Definitions is [_, { Kind: DefinitionKind.Parameter }, ..])
            {
                context.Report(node.Params[0].FindBefore("(").Through(node.Body.TokenBefore), "unexpected",
                    $"The later parameter '{variable.Name}' hides the earlier one. Rename one of them.");
            }
        }
    });
}
