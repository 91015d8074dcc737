namespace Lint.Rules.TypeScript;

/// <summary>An operand of <c>&amp;&amp;</c> or <c>||</c> that lets the next one run only if a value is there.</summary>
/// <param name="Excluded">Which of null and undefined it compares with. None if it tests truthiness.</param>
internal sealed record ChainOperand(Node Node, Node Subject, TypeFlags Excluded)
{
    public AccessPath Path => field ??= new(Subject);

    /// <summary>It can end a chain but not guard a later operand, and <c>?.</c> may narrow types less.</summary>
    public bool OnlyEnds { get; init; }

    public bool IsStrict => Excluded is TypeFlags.Null or TypeFlags.Undefined;

    public static ChainOperand? Read(Node operand, bool isAnd, ScopeManager scopes) => operand switch
    {
        BinaryExpression comparison => ReadComparison(comparison, isAnd, scopes),
        UnaryExpression { Operator: "!" } not when !isAnd => new(not, not.Argument, TypeFlags.None),
        UnaryExpression or LogicalExpression => null,
        _ => isAnd ? new(operand, operand, TypeFlags.None) : null,
    };

    /// <summary>The operand with another expression in the place of its subject.</summary>
    public string TextWith(string subject)
    {
        if (Node is not BinaryExpression comparison)
            return Node == Subject ? subject : "!" + subject;
        return $"{SideText(comparison.Left)} {comparison.Operator} {SideText(comparison.Right)}";

        string SideText(Node side) =>
            side == Subject ? subject : side == Subject.Parent ? "typeof " + subject : side.Text;
    }

    private static bool IsAbsence(Node node) =>
        node is NullLiteral or Identifier { Name: "undefined" } or StringLiteral { Value: "undefined" };

    private static ChainOperand? ReadComparison(BinaryExpression node, bool isAnd, ScopeManager scopes)
    {
        var (subject, absence) = IsAbsence(node.Right) ? (node.Left, node.Right) : (node.Right, node.Left);
        var passesIfPresent = (node.Operator[0] == '!') == isAnd;
        if (!Operators.IsEquality(node.Operator) || !IsAbsence(absence) || !passesIfPresent)
            return null;
        if (absence is not StringLiteral)
        {
            var strict = absence is NullLiteral ? TypeFlags.Null : TypeFlags.Undefined;
            return new(node, subject, node.Operator is "==" or "!=" ? TypeFlags.Nullish : strict);
        }

        // Only typeof can test a global that may not exist.
        return subject is UnaryExpression { Operator: "typeof", Argument: var tested }
            && (tested is not Identifier name || scopes.IsDeclared(name))
            ? new(node, tested, TypeFlags.Undefined)
            : null;
    }
}
