namespace Lint.Rules.Core;

[Rule("operator-assignment", RuleType.Suggestion,
    "Requires or forbids the short form of an assignment with an operator.", Fixable = Fixable.Code)]
[Option("\"always\" | \"never\"", "Whether to write x += y.")]
[Example("total = total + price;", "total += price;")]
internal sealed class OperatorAssignment(RuleOptions options) : Rule
{
    private readonly bool always = options[0].OneOf("always", "never") == "always";

    public override void Register(RuleContext context) => context.On<AssignmentExpression>(node =>
    {
        if (always)
            RequireShort(context, node);
        else if (node.Operator != "=" && !Operators.IsLogicalAssignment(node.Operator))
            context.Report(node, "unexpected", $"Write out this '{node.Operator}' with '='.").WithFix(Expand(node));
    });

    private static void RequireShort(RuleContext context, AssignmentExpression node)
    {
        if (node is not { Operator: "=", Right: BinaryExpression { Operator: var op } value })
            return;
        if (Operators.IsComparison(op) || op is "in" or "instanceof")
            return;
        var onLeft = ExpressionFacts.IsSameReference(node.Left, value.Left, exactKeys: true);
        var isCommutative = op is "*" or "&" or "^" or "|";
        if (!onLeft && !(isCommutative && ExpressionFacts.IsSameReference(node.Left, value.Right, exactKeys: true)))
            return;
        var finding = context.Report(node, "replaced", $"Shorten this assignment with '{op}='.");
        Token equals = node.OperatorToken(), sign = value.OperatorToken();
        if (onLeft && IsSafeToRepeat(node.Left) && IsSafeToRepeat(value.Left) && !equals.HasCommentsUntil(sign))
            finding.WithFix(Fix.Compose(
                node.Span, context.Text[node.Start..equals.Start], op + "=", context.Text[sign.End..value.End]));
    }

    private static IEnumerable<TextEdit> Expand(AssignmentExpression node)
    {
        var (text, sign, op) = (node.Tree.Text, node.OperatorToken(), node.Operator[..^1]);
        if (!IsSafeToRepeat(node.Left) || node.Tree.HasComments(node.Start, sign.Start))
            return [];
        var (left, next) = (text[node.Start..sign.Start], sign.ItemAfter);
        var right = Precedence.Of(node.Right) <= Precedence.Of(op) && !node.Right.IsBetweenParens
            ? $"{sign.TextUntil(node.Right)}({node.Right.Text})"
            : (sign.End == next.Start && !Adjacency.CanTouch(op, next) ? " " : "") + text[sign.End..node.End];
        return Fix.Compose(node.Span, $"{left}= {left}", op, right);
    }

    private static bool IsSafeToRepeat(Node node) => node is MemberExpression member
        ? member.Object is Identifier or ThisExpression && (!member.Computed || member.Property is Literal)
        : node is Identifier;
}
