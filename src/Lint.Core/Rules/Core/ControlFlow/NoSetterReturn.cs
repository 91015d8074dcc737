namespace Lint.Rules.Core;

[Rule("no-setter-return", RuleType.Problem, "Reports setters that return a value, which is ignored.", Recommended = true)]
[Example("const box = { set size(value) { return store(value); } };", "const box = { set size(value) { store(value); } };")]
internal sealed class NoSetterReturn : Rule
{
    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (!node.IsAccessor("set", context.Scopes))
            return;
        foreach (var result in node.Body is BlockStatement ? node.OwnReturns.Where(statement => statement.Argument is not null) : (IEnumerable<Node>)[node.Body])
            context.Report(result, "returnsValue", "What a setter returns is ignored. Return no value.");
    });
}
