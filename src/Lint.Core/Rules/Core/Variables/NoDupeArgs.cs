namespace Lint.Rules.Core;

[Rule("no-dupe-args", RuleType.Problem, "Reports functions with two parameters of one name.", Recommended = true)]
[Example("function add(a, a) {}", "function add(a, b) {}", Script = true)]
internal sealed class NoDupeArgs : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var variable in context.Scopes.Variables)
        {
            if (variable.Definitions is not [_, { Kind: DefinitionKind.Parameter, Node: Function function }, ..])
                continue;

            // In an arrow function it is a syntax error.
            if (function is not ArrowFunctionExpression)
            {
                context.Report(function.Params[0].FindBefore("(").Through(function.Body.TokenBefore), "unexpected",
                    $"The later parameter '{variable.Name}' hides the earlier one. Rename one of them.");
            }
        }
    }
}
