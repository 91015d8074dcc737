namespace Lint.Rules.Core;

[Rule("eqeqeq", RuleType.Suggestion, "Requires === and !==, which do not convert their operands.",
    Fixable = Fixable.Code, HasSuggestions = true)]
[Option("\"always\" | \"smart\" | \"allow-null\"",
    "\"smart\" allows == with null, with typeof, and between literals of one type.")]
[Option("null: \"always\" | \"never\" | \"ignore\"",
    "After \"always\": whether comparisons with null must be strict, must be loose, or may be either.")]
[Example("if (count == '0') stop();", "if (count === 0) stop();")]
internal sealed class Eqeqeq : Rule
{
    private readonly string mode;
    private readonly string withNull;

    public Eqeqeq(RuleOptions options)
    {
        mode = options[0].OneOf("always", "smart", "allow-null");
        withNull = mode == "always" ? options[1]["null"].OneOf("always", "never", "ignore") : "ignore";
    }

    public override void Register(RuleContext context) => context.On<BinaryExpression>(node =>
    {
        if (!IsWrong(node))
            return;
        var expected = node.Operator.Length == 2 ? node.Operator + "=" : node.Operator[..2];
        var finding =
            context.Report(node.OperatorToken(), "unexpected", $"Use '{expected}' in place of '{node.Operator}'.");
        if (HasOneType(node))
            finding.WithFix(Fix.Replace(node.OperatorToken(), expected));
        else if (expected.Length == 3)
            finding.SuggestOperator(node, expected).SuggestUndefinedToo(node);
        else
            finding.SuggestOperator(node, expected);
    });

    private bool IsWrong(BinaryExpression node)
    {
        var hasNull = node.Left is NullLiteral || node.Right is NullLiteral;
        if (node.Operator is not ("==" or "!="))
            return node.Operator is "===" or "!==" && hasNull && withNull == "never";
        var isHarmless = mode == "smart" && (HasTypeof(node) || HasOneType(node));
        return !isHarmless && (!hasNull || withNull == "always");
    }

    private static bool HasTypeof(BinaryExpression node) =>
        node.Left is UnaryExpression { Operator: "typeof" } || node.Right is UnaryExpression { Operator: "typeof" };

    private static bool HasOneType(BinaryExpression node) =>
        TypeOf(node.Left) is { } type && type == TypeOf(node.Right);

    private static NodeKind? TypeOf(Node node) => node switch
    {
        TemplateLiteral { Expressions: [] } or UnaryExpression { Operator: "typeof" } => NodeKind.StringLiteral,
        RegExpLiteral => NodeKind.NullLiteral,
        Literal => node.NodeKind,
        _ => null,
    };
}
