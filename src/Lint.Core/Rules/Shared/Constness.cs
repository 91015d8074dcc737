namespace Lint.Rules;

/// <summary>Whether an expression has the same value each time, judged by its form.</summary>
internal static class Constness
{
    /// <param name="node">Null for a hole in an array.</param>
    /// <param name="scopes">To tell the built-in globals.</param>
    /// <param name="asCondition">Only its truthiness has to stay the same.</param>
    public static bool IsConstant(Node? node, ScopeManager scopes, bool asCondition) => node?.NodeKind switch
    {
        // The commonest kinds first, which spares them the tests of types.
        NodeKind.MemberExpression => false,
        NodeKind.Identifier => scopes.IsGlobal(node, "undefined"),
        _ => IsConstantOther(node, scopes, asCondition),
    };

    public static bool IsConstantBooleanCall(Node node, ScopeManager scopes) => node is CallExpression call
        && scopes.IsGlobal(call.Callee, "Boolean")
        && IsConstant(call.Arguments.FirstOrDefault(), scopes, asCondition: true);

    private static bool IsConstantOther(Node? node, ScopeManager scopes, bool asCondition) => node switch
    {
        null or Literal or Function or ClassExpression or ObjectExpression => true,
        BinaryExpression { Operator: "in" } => false,
        BinaryExpression binary => IsConstant(binary.Right, scopes, false) && IsConstant(binary.Left, scopes, false),
        UnaryExpression { Operator: "void" } => true,
        UnaryExpression { Operator: "typeof" } when asCondition => true,
        UnaryExpression unary => IsConstant(unary.Argument, scopes, asCondition: unary.Operator == "!"),
        LogicalExpression { Left: LogicalExpression { Left: LogicalExpression } } chain when asCondition =>
            IsConstantChain(chain, scopes),
        LogicalExpression logical => IsConstantLogical(logical, scopes, asCondition),
        CallExpression call => IsConstantBooleanCall(call, scopes),
        TemplateLiteral template => (asCondition && HasText(template)) || AllConstant(template.Expressions, scopes),
        ArrayExpression array => asCondition || AllConstant(array.Elements, scopes),
        NewExpression => asCondition,
        AssignmentExpression { Operator: "=" } assignment => IsConstant(assignment.Right, scopes, asCondition),
        AssignmentExpression { Operator: "||=" or "&&=" } assignment =>
            asCondition && Decides(assignment.Right, assignment.Operator[..2]),
        SequenceExpression sequence => IsConstant(sequence.Expressions[^1], scopes, asCondition),
        SpreadElement spread => IsConstant(spread.Argument, scopes, asCondition),
        _ => false,
    };

    private static bool HasText(TemplateLiteral template) =>
        Array.Exists(template.Quasis, quasi => quasi.Cooked?.Length > 0);

    private static bool AllConstant(Node?[] nodes, ScopeManager scopes) =>
        Array.TrueForAll(nodes, node => IsConstant(node, scopes, false));

    private static bool IsConstantChain(LogicalExpression chain, ScopeManager scopes) =>
        chain.Once(nameof(IsConstantChain), () => IsConstantLogical(chain, scopes, asCondition: true));

    private static bool IsConstantLogical(LogicalExpression logical, ScopeManager scopes, bool asCondition)
    {
        var right = IsConstant(logical.Right, scopes, asCondition);
        return (asCondition && right && Decides(logical.Right, logical.Operator))
            || (IsConstant(logical.Left, scopes, asCondition) && (right || Decides(logical.Left, logical.Operator)));
    }

    /// <summary>Whether an operand settles the operator alone, as true does for <c>||</c>.</summary>
    private static bool Decides(Node operand, string op) => operand switch
    {
        Literal => op != "??" && Constants.Evaluate(operand, null)!.IsTruthy == (op == "||"),
        UnaryExpression unary => op == "&&" && unary.Operator == "void",
        LogicalExpression logical =>
            logical.Operator == op && (Decides(logical.Right, op) || Decides(logical.Left, op)),
        AssignmentExpression { Operator: "||=" or "&&=" } assignment =>
            assignment.Operator[..2] == op && Decides(assignment.Right, op),
        _ => false,
    };
}
