namespace Lint.Rules;

/// <summary>How tightly expressions bind; the higher, the tighter.</summary>
internal static class Precedence
{
    public const int Sequence = 0;
    public const int Assignment = 1;
    public const int Conditional = 3;
    public const int Unary = 16;
    public const int Update = 17;
    public const int Call = 18;
    public const int New = 19;
    public const int Primary = 20;

    /// <summary>Syntax beyond ECMAScript counts as loosest, so that a fix puts it in parentheses.</summary>
    public static int Of(Node node) => node switch
    {
        SequenceExpression => Sequence,
        AssignmentExpression or ArrowFunctionExpression or YieldExpression => Assignment,
        ConditionalExpression => Conditional,
        InfixExpression infix => Of(infix.Operator),
        UnaryExpression or AwaitExpression => Unary,
        UpdateExpression => Update,
        CallExpression or ChainExpression or ImportExpression => Call,
        NewExpression => New,
        TSWrapperExpression or ForeignNode => -1,
        _ => Primary,
    };

    public static int Of(string binaryOperator) => binaryOperator switch
    {
        "||" or "??" => 4,
        "&&" => 5,
        "|" => 6,
        "^" => 7,
        "&" => 8,
        "==" or "!=" or "===" or "!==" => 9,
        "<" or "<=" or ">" or ">=" or "in" or "instanceof" => 10,
        "<<" or ">>" or ">>>" => 11,
        "+" or "-" => 12,
        "*" or "/" or "%" => 13,
        "**" => 15,
        _ => Primary,
    };

    /// <summary>A node's text, in parentheses if it binds less tightly than asked.</summary>
    public static string TextAtLeast(this Node node, int precedence) =>
        Of(node) < precedence ? $"({node.Text})" : node.Text;
}
