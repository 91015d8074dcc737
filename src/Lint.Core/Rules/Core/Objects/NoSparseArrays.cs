namespace Lint.Rules.Core;

[Rule("no-sparse-arrays", RuleType.Problem, "Reports holes in array literals.", Recommended = true)]
[Example("const sizes = [1, , 3];", "const sizes = [1, undefined, 3];")]
internal sealed class NoSparseArrays : Rule
{
    public override void Register(RuleContext context) => context.On<ArrayExpression>(node =>
    {
        if (!Array.Exists(node.Elements, element => element is null))
            return;
        var comma = node.FirstToken;
        foreach (var element in node.Elements)
        {
            comma = element?.TokenAfterParens ?? comma.TokenAfter;
            if (element is null)
                context.Report(comma, "unexpectedSparseArray",
                    "This comma leaves a hole in the array; remove it or add an item.");
        }
    });
}
