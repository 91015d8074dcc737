namespace Lint.Rules.Core;

[Rule("require-await", RuleType.Suggestion, "Reports an async function that never awaits.", HasSuggestions = true)]
[Example("async function total() { return sum(items); }", "async function total() { return sum(await load()); }")]
internal sealed class RequireAwait : Rule
{
    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (node is not { Async: true, Generator: false, Body: not BlockStatement { Body: [] } }
            || FunctionBodies.OwnNodes(node).Any(inner => inner is AwaitExpression or ForOfStatement { Await: true } or VariableDeclaration { Kind: "await using" }))
        {
            return;
        }
        var owner = (node.Parent is MethodDefinition method && method.Value == node) || (node.Parent is Property { Method: true } property && property.Value == node) ? node.Parent : node;
        var keyword = owner.FindToken("async");
        var next = keyword.TokenAfter;
        var runsOn = (owner is MethodDefinition ? next.Is("[") || next.Is("in") || next.Is("instanceof") : next.Is("(") && node.StartsStatement) && owner.NeedsSemicolonBefore && owner.Start == keyword.Start;
        context.Report(node.HeadSpan(), "missingAwait", $"The {node.DescribeFunction()} never awaits; add an 'await' or remove 'async'.")
            .Suggest("removeAsync", "Remove 'async'.", Fix.Replace(keyword.Start, keyword.ItemAfter.Start, runsOn ? ";" : ""));
    });
}
