namespace Lint.Rules.Core;

[Rule("require-await", RuleType.Suggestion, "Reports an async function that never awaits.", HasSuggestions = true)]
[Example("async function total() { return sum(items); }", "async function total() { return sum(await load()); }")]
internal sealed class RequireAwait : Rule
{
    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (node is not { Async: true, Generator: false } || !LacksAwait(node))
            return;
        var message = $"The {node.DescribeFunction()} never awaits; add an 'await' or remove 'async'.";
        context.Report(node.HeadSpan(), "missingAwait", message)
            .Suggest("removeAsync", "Remove 'async'.", RemoveAsync(node));
    });

    /// <summary>An empty function is taken for a stub.</summary>
    public static bool LacksAwait(Function function) =>
        function.Body is not BlockStatement { Body: [] } && !FunctionBodies.OwnNodes(function).Any(Awaits);

    public static TextEdit RemoveAsync(Function function)
    {
        var isMethod = (function.Parent is MethodDefinition method && method.Value == function)
            || (function.Parent is Property { Method: true } property && property.Value == function);
        var owner = isMethod ? function.Parent! : function;
        var keyword = owner.FindToken("async");
        var next = keyword.TokenAfter;
        var mayContinue = owner is MethodDefinition
            ? next.Is("[") || next.Is("in") || next.Is("instanceof")
            : next.Is("(") && function.StartsStatement;
        var runsOn = mayContinue && owner.NeedsSemicolonBefore && owner.Start == keyword.Start;
        return Fix.Replace(keyword.Start, keyword.ItemAfter.Start, runsOn ? ";" : "");
    }

    private static bool Awaits(Node node) =>
        node is AwaitExpression or ForOfStatement { Await: true } or VariableDeclaration { Kind: "await using" };
}
