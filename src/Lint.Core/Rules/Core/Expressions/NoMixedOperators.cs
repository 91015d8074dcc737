namespace Lint.Rules.Core;

[Rule("no-mixed-operators", RuleType.Suggestion, "Requires parentheses where different operators of one group meet.")]
[Deprecated("@stylistic/no-mixed-operators")]
[Option("groups",
    "Arrays of operators that must not be mixed; "
    + "by default arithmetic, bitwise, comparison, logical and relational ones.")]
[Option("allowSamePrecedence: true", "Allows operators that bind equally tightly, such as + and -.")]
[Example("const ok = admin || owner && active;", "const ok = admin || (owner && active);")]
internal sealed class NoMixedOperators : Rule
{
    private static readonly string[][] DefaultGroups =
    [
        ["+", "-", "*", "/", "%", "**"],
        ["&", "|", "^", "~", "<<", ">>", ">>>"],
        ["==", "!=", "===", "!==", ">", ">=", "<", "<="],
        ["&&", "||"],
        ["in", "instanceof"],
    ];

    private readonly IReadOnlyList<ICollection<string>> groups;
    private readonly bool allowsSamePrecedence;

    public NoMixedOperators(RuleOptions options)
    {
        string[] known = [.. DefaultGroups.SelectMany(group => group), "?:", "??"];
        var given = options["groups"].Unique().Items;
        groups = given.Count == 0 ? DefaultGroups : [.. given.Select(ReadGroup)];
        allowsSamePrecedence = options["allowSamePrecedence"].Bool(true);

        HashSet<string> ReadGroup(Option group) =>
            group.Items.Count < 2 ? throw group.Error("needs two operators or more") : group.SomeOf(known);
    }

    public override void Register(RuleContext context) =>
        context.On([NodeKind.BinaryExpression, NodeKind.LogicalExpression], node => Check(context, (InfixExpression)node));

    private void Check(RuleContext context, InfixExpression inner)
    {
        var parent = inner.Parent!;
        if (parent is not (BinaryExpression or LogicalExpression or ConditionalExpression))
            return;
        var outer = (parent as InfixExpression)?.Operator ?? "?:";
        if (outer == inner.Operator || !groups.Any(group => group.Contains(outer) && group.Contains(inner.Operator)))
            return;
        var isAllowed = allowsSamePrecedence && Precedence.Of(inner) == Precedence.Of(parent);
        if (isAllowed || inner.IsBetweenParens)
            return;
        var first = (parent as InfixExpression)?.Left ?? ((ConditionalExpression)parent).Test;
        var (left, right) = first == inner ? (inner.Operator, outer) : (outer, inner.Operator);
        var message = $"Add parentheses to show whether '{left}' or '{right}' comes first.";
        context.Report(inner.OperatorToken(), "unexpectedMixedOperator", message);
        context.Report(first.TokenAfterParens, "unexpectedMixedOperator", message);
    }
}
