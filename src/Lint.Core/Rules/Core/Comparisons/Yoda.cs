namespace Lint.Rules.Core;

[Rule("yoda", RuleType.Suggestion, "Keeps the literal on one side of a comparison.", Fixable = Fixable.Code)]
[Option("\"never\" | \"always\"", "Whether the literal comes first.")]
[Option("exceptRange: false", "Allows a range test in parentheses, such as (0 <= x && x < 1).")]
[Option("onlyEquality: false", "Checks only == and ===.")]
[Example("if (0 === count) stop();", "if (count === 0) stop();")]
internal sealed class Yoda(RuleOptions options) : Rule
{
    private readonly bool literalFirst = options[0].OneOf("never", "always") == "always";
    private readonly bool exceptRange = options[1]["exceptRange"].Bool();
    private readonly bool onlyEquality = options[1]["onlyEquality"].Bool();

    public override void Register(RuleContext context) => context.On<BinaryExpression>(node =>
    {
        var (literal, other) = literalFirst ? (node.Right, node.Left) : (node.Left, node.Right);
        if (!IsLiteral(literal) || IsLiteral(other))
            return;
        var isChecked = onlyEquality ? node.Operator is "==" or "===" : Operators.IsComparison(node.Operator);
        if (!isChecked || (exceptRange && IsRangeTest(node.Parent)))
            return;
        context.Report(node, "expected",
            $"Put the literal on the {(literalFirst ? "left" : "right")} of '{node.Operator}'.")
            .WithFix(Flip(node));
    });

    private static bool IsLiteral(Node node) => node is Literal or TemplateLiteral { Expressions: [] }
        or UnaryExpression { Operator: "-", Argument: NumberLiteral or BigIntLiteral };

    /// <summary>
    /// Whether this is <c>(low &lt; x &amp;&amp; x &lt; high)</c> or <c>(x &lt; low || high &lt; x)</c>.
    /// </summary>
    private static bool IsRangeTest(Node? node)
    {
        if (node is not LogicalExpression { Operator: not "??", IsBetweenParens: true } test)
            return false;
        if (test.Left is not BinaryExpression { Operator: "<" or "<=" } left
            || test.Right is not BinaryExpression { Operator: "<" or "<=" } right)
            return false;
        var isInside = test.Operator == "&&";
        var (low, subject) = isInside ? (left.Left, left.Right) : (left.Right, left.Left);
        var (again, high) = isInside ? (right.Left, right.Right) : (right.Right, right.Left);
        if (!ExpressionFacts.IsSameReference(subject, again))
            return false;
        return IsLiteral(low) && IsLiteral(high) ? InOrder(low, high) : IsLiteral(low) || IsLiteral(high);
    }

    private static bool InOrder(Node low, Node high) => low.IsStringLike && high.IsStringLike
        ? string.CompareOrdinal(low.StaticString, high.StaticString) <= 0
        : ValueOf(low) <= ValueOf(high);

    private static double ValueOf(Node literal) => literal switch
    {
        UnaryExpression negative => -ValueOf(negative.Argument),
        BooleanLiteral { Value: true } => 1,
        BooleanLiteral or NullLiteral => 0,
        _ => JsNumber.Parse(literal.StaticString ?? ""),
    };

    private static IEnumerable<TextEdit> Flip(BinaryExpression node)
    {
        var (text, op) = (node.Tree.Text, node.OperatorToken());
        Token lastOfLeft = op.TokenBefore, firstOfRight = op.TokenAfter;
        var flipped = node.Operator.Contains('<') ? node.Operator.Replace('<', '>') : node.Operator.Replace('>', '<');
        var (left, right) = (text[node.Start..lastOfLeft.End], text[firstOfRight.Start..node.End]);
        var (open, close) = node.WouldMisread(firstOfRight) ? ("(", ")") : ("", "");
        var mayContinue = open != ""
            || (firstOfRight.ContinuesExpression() && firstOfRight.Value is not ("++" or "--"));
        var head = (mayContinue ? node.LeadingSemicolon() : "") + open + right;
        var tail = left + close;
        return Fix.Compose(
            node.Span,
            Adjacency.SpaceBefore(node, head) + head,
            lastOfLeft.TextUntil(op) + flipped,
            op.TextUntil(firstOfRight) + tail + Adjacency.SpaceAfter(node, tail));
    }
}
