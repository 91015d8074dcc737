namespace Lint.Rules.Core;

[Rule("getter-return", RuleType.Problem, "Requires getters to return a value.", Recommended = true)]
[Option("allowImplicit: false", "Allows a return without a value.")]
[Example("const box = { get size() { compute(); } };", "const box = { get size() { return compute(); } };")]
internal sealed class GetterReturn(RuleOptions options) : Rule
{
    private readonly bool allowImplicit = options["allowImplicit"].Bool();

    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (node.Body is not BlockStatement || !node.IsAccessor("get", context.Scopes))
            return;
        var returns = node.OwnReturns.ToList();
        foreach (var statement in returns.Where(statement => statement.Argument is null && !allowImplicit))
            context.Report(statement, "expected",
                $"The {node.DescribeFunction()} returns nothing here. Return a value.");
        if (node.CanReachEnd())
            context.Report(node.HeadSpan(), returns.Count > 0 ? "expectedAlways" : "expected",
                $"The {node.DescribeFunction()} can end without a value. Return one on every path.");
    });
}
