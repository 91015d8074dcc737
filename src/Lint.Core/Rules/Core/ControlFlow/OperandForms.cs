namespace Lint.Rules.Core;

/// <summary>What the form of an expression settles about comparisons with it.</summary>
internal sealed class OperandForms(ScopeManager scopes)
{
    public bool IsNullish(Node node) => node is NullLiteral or UnaryExpression { Operator: "void" } || scopes.IsGlobal(node, "undefined");

    public bool IsLiteral(Node node) =>
        node is Literal or TemplateLiteral { Expressions: [] } or UnaryExpression { Operator: "-" or "+" or "~", Argument: Literal } || scopes.IsGlobal(node, "undefined");

    public bool IsFixedBoolean(Node node) =>
        node is BooleanLiteral || Constness.IsConstantBooleanCall(node, scopes) || (node is UnaryExpression { Operator: "!" } && Constness.IsConstant(node, scopes, true));

    public bool HasFixedNullishness(Node node, bool mustBeDefined = false) => Result(node) switch
    {
        var value when IsNullish(value) => !mustBeDefined,
        LogicalExpression logical => logical.Operator == "??" && HasFixedNullishness(logical.Right, mustBeDefined: true),
        AssignmentExpression assignment => !Operators.IsLogicalAssignment(assignment.Operator),
        CallExpression call => IsConversion(call) || scopes.IsGlobal(call.Callee, "Boolean"),
        var value => value is ObjectExpression or ArrayExpression or Function or ClassExpression or NewExpression or Literal or TemplateLiteral
            or UpdateExpression or BinaryExpression or UnaryExpression,
    };

    public bool ComparesAlikeWithBooleans(Node node, bool strict) => Result(node) switch
    {
        var value when IsNullish(value) || IsFixedBoolean(value) => true,
        ObjectExpression or ClassExpression or Function or Literal or TemplateLiteral { Expressions: [] } or UnaryExpression { Operator: "typeof" } => true,

        // An array of one item converts as that item does.
        ArrayExpression array => strict || array.Elements.Length == 0 || array.Elements.Count(element => element is not (null or SpreadElement)) > 1,
        _ when !strict => false,
        BinaryExpression binary => !Operators.IsComparison(binary.Operator) && binary.Operator is not ("in" or "instanceof"),
        AssignmentExpression assignment => !Operators.IsLogicalAssignment(assignment.Operator),
        CallExpression call => IsConversion(call),
        var value => value is NewExpression or TemplateLiteral or UpdateExpression or UnaryExpression { Operator: not ("!" or "delete") },
    };

    public bool IsAlwaysNew(Node node) => Result(node) switch
    {
        ObjectExpression or ArrayExpression or Function or ClassExpression or RegExpLiteral => true,

        // Any other constructor could hand out one object again and again.
        NewExpression { Callee: Identifier callee } => LanguageGlobals.IsEcmaScript(callee.Name) && scopes.IsGlobal(callee),
        ConditionalExpression choice => IsAlwaysNew(choice.Consequent) && IsAlwaysNew(choice.Alternate),
        _ => false,
    };

    private static Node Result(Node node) => node switch
    {
        SequenceExpression sequence => Result(sequence.Expressions[^1]),
        AssignmentExpression { Operator: "=" } assignment => Result(assignment.Right),
        _ => node,
    };

    private bool IsConversion(CallExpression call) => call.Callee is Identifier { Name: "String" or "Number" or "BigInt" or "Symbol" } && scopes.IsGlobal(call.Callee);
}
