namespace Lint.Rules.Core;

[Rule("no-setter-return", RuleType.Problem, "Reports setters that return a value, which is ignored.",
    Recommended = true)]
[Example(
    "const box = { set size(value) { return store(value); } };", "const box = { set size(value) { store(value); } };")]
internal sealed class NoSetterReturn : Rule
{
    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (!node.IsAccessor("set", context.Scopes))
            return;
        foreach (var value in DiscardSuggestions.ValuesOf(node, exceptVoid: false))
            context.Report(value == node.Body ? value : value.Parent!, "returnsValue",
                "What a setter returns is ignored. Return no value.");
    });
}
