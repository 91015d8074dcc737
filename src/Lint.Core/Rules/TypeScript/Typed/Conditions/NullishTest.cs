namespace Lint.Rules.TypeScript;

/// <summary>A condition that tests whether one variable or property has a value.</summary>
/// <param name="Compared">What it is compared with. None if its truthiness is tested.</param>
/// <param name="HoldsIfAbsent">As <c>!a</c> and <c>a == null</c> do.</param>
internal sealed record NullishTest(Node Subject, TypeFlags Compared, bool HoldsIfAbsent)
{
    public static bool IsReference(Node node) => node is Identifier or MemberExpression or ChainExpression;

    public static NullishTest? Read(Node test) => test switch
    {
        _ when IsReference(test) => new(test, TypeFlags.None, HoldsIfAbsent: false),
        UnaryExpression { Operator: "!" } not when IsReference(not.Argument) =>
            new(not.Argument, TypeFlags.None, HoldsIfAbsent: true),
        BinaryExpression comparison => ReadComparison(comparison),
        LogicalExpression { Left: BinaryExpression left, Right: BinaryExpression right, Operator: not "??" } both =>
            Join(ReadComparison(left), ReadComparison(right), holdsIfAbsent: both.Operator == "||"),
        _ => null,
    };

    public bool IsAbout(Node value) => IsSameReference(Subject, value);

    private static bool IsSameReference(Node left, Node right) =>
        left.SkipChain is not Super && ExpressionFacts.IsSameReference(left, right);

    private static TypeFlags NullishOf(Node node) => node switch
    {
        NullLiteral => TypeFlags.Null,
        Identifier { Name: "undefined" } => TypeFlags.Undefined,
        _ => TypeFlags.None,
    };

    private static NullishTest? ReadComparison(BinaryExpression node)
    {
        var (left, right) = (NullishOf(node.Left), NullishOf(node.Right));
        if (!Operators.IsEquality(node.Operator) || (left == TypeFlags.None) == (right == TypeFlags.None))
            return null;
        var compared = node.Operator is "==" or "!=" ? TypeFlags.Nullish : left | right;
        return new(left == TypeFlags.None ? node.Left : node.Right, compared, node.Operator[0] == '=');
    }

    private static NullishTest? Join(NullishTest? first, NullishTest? second, bool holdsIfAbsent) =>
        first?.HoldsIfAbsent == holdsIfAbsent && second?.HoldsIfAbsent == holdsIfAbsent && first.IsAbout(second.Subject)
            ? first with { Compared = first.Compared | second.Compared }
            : null;
}
