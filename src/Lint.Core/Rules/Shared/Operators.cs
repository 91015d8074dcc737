namespace Lint.Rules;

internal static class Operators
{
    public static bool IsEquality(string op) => op is "==" or "===" or "!=" or "!==";

    public static bool IsComparison(string op) => IsEquality(op) || op is "<" or "<=" or ">" or ">=";

    public static bool IsLogicalAssignment(string op) => op is "&&=" or "||=" or "??=";

    public static Token OperatorToken(this InfixExpression node) => node.Left.TokenAfterParens;

    /// <summary>
    /// Whether an operand needs parentheses because <c>??</c> would meet <c>&amp;&amp;</c> or <c>||</c>.
    /// </summary>
    public static bool MixesNullish(Node left, Node right) =>
        left is LogicalExpression a && right is LogicalExpression b && (a.Operator == "??") != (b.Operator == "??");
}
