namespace Lint.Rules.Core;

/// <summary>What the form of an expression settles about comparisons with it.</summary>
internal sealed class OperandForms(ScopeManager scopes)
{
    public bool IsNullish(Node node) =>
        node is NullLiteral or UnaryExpression { Operator: "void" } || scopes.IsGlobal(node, "undefined");

    public bool IsLiteral(Node node) => node is Literal or TemplateLiteral { Expressions: [] }
        or UnaryExpression { Operator: "-" or "+" or "~", Argument: Literal }
        || scopes.IsGlobal(node, "undefined");

    public bool IsFixedBoolean(Node node) => node is UnaryExpression { Operator: "!" }
        ? Constness.IsConstant(node, scopes, asCondition: true)
        : node is BooleanLiteral || Constness.IsConstantBooleanCall(node, scopes);

    public bool HasFixedNullishness(Node node, bool mustBeDefined = false) => Result(node) switch
    {
        var value when IsNullish(value) => !mustBeDefined,
        LogicalExpression { Operator: "??" } logical => HasFixedNullishness(logical.Right, mustBeDefined: true),
        AssignmentExpression assignment => !Operators.IsLogicalAssignment(assignment.Operator),
        CallExpression call => IsConversion(call) || scopes.IsGlobal(call.Callee, "Boolean"),
        ObjectExpression or ArrayExpression or Function or ClassExpression or NewExpression => true,
        var value => value is Literal or TemplateLiteral or UpdateExpression or BinaryExpression or UnaryExpression,
    };

    public bool ComparesAlikeWithBooleans(Node node, bool strict) => Result(node) switch
    {
        var value when IsNullish(value) || IsFixedBoolean(value) => true,
        ObjectExpression or ClassExpression or Function or Literal => true,
        TemplateLiteral { Expressions: [] } or UnaryExpression { Operator: "typeof" } => true,

        // An array of one item converts as that item does.
        ArrayExpression array => strict || !MayHaveOneItem(array),
        _ when !strict => false,

        // The rest are never booleans.
        BinaryExpression { Operator: var op } => !Operators.IsComparison(op) && op is not ("in" or "instanceof"),
        AssignmentExpression assignment => !Operators.IsLogicalAssignment(assignment.Operator),
        CallExpression call => IsConversion(call),
        UnaryExpression unary => unary.Operator is not ("!" or "delete"),
        var value => value is NewExpression or TemplateLiteral or UpdateExpression,
    };

    public bool IsAlwaysNew(Node node) => Result(node) switch
    {
        ObjectExpression or ArrayExpression or Function or ClassExpression or RegExpLiteral => true,

        // Any other constructor could hand out one object again and again.
        NewExpression { Callee: Identifier callee } =>
            LanguageGlobals.IsEcmaScript(callee.Name) && scopes.IsGlobal(callee),
        ConditionalExpression choice => IsAlwaysNew(choice.Consequent) && IsAlwaysNew(choice.Alternate),
        _ => false,
    };

    private static bool MayHaveOneItem(ArrayExpression array) =>
        array.Elements.Length > 0 && array.Elements.Count(element => element is not (null or SpreadElement)) <= 1;

    private static Node Result(Node node) => node switch
    {
        SequenceExpression sequence => Result(sequence.Expressions[^1]),
        AssignmentExpression { Operator: "=" } assignment => Result(assignment.Right),
        _ => node,
    };

    private bool IsConversion(CallExpression call) =>
        call.Callee is Identifier { Name: "String" or "Number" or "BigInt" or "Symbol" } && scopes.IsGlobal(call.Callee);
}
