namespace Lint.Rules.Core;

[Rule("grouped-accessor-pairs", RuleType.Suggestion, "Requires a getter and its setter to stand together.")]
[Option("\"anyOrder\" | \"getBeforeSet\" | \"setBeforeGet\"", "Which comes first.")]
[Option("enforceForTSTypes: false", "Also checks interfaces and object types.")]
[Example("const box = { get size() { return 1; }, id: 0, set size(n) {} };",
    "const box = { get size() { return 1; }, set size(n) {}, id: 0 };")]
internal sealed class GroupedAccessorPairs(RuleOptions options) : Rule
{
    private readonly string order = options[0].OneOf("anyOrder", "getBeforeSet", "setBeforeGet");
    private readonly bool types = options[1]["enforceForTSTypes"].Bool();

    public override void Register(RuleContext context) => AccessorGroups.Subscribe(context, classes: true, types, (members, group) =>
    {
        if (group is not [var first, var second] || first.MemberKind == second.MemberKind)
            return;
        Node former = AccessorGroups.FunctionOf(first), latter = AccessorGroups.FunctionOf(second);
        if (members.PositionOf(second) - members.PositionOf(first) > 1)
            context.Report(latter.HeadSpan(), "notGrouped",
                $"Move the {latter.DescribeFunction()} next to the {former.DescribeFunction()}.");
        else if (order.StartsWith(second.MemberKind, StringComparison.Ordinal))
            context.Report(latter.HeadSpan(), "invalidOrder",
                $"Move the {latter.DescribeFunction()} before the {former.DescribeFunction()}.");
    });
}
