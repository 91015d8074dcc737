namespace Lint.Rules.TypeScript;

/// <summary>Tells whether the place of an assertion would take the value without it, and to the same effect.</summary>
internal sealed class AssertionPlace(FileTypes types, Assertion assertion)
{
    private readonly TSWrapperExpression node = assertion.Node;

    /// <summary>Whether the outermost assertion can go.</summary>
    public bool AcceptsOperand
    {
        get
        {
            if (assertion.IsConst || WidensNullish || Expected is not { } expected)
                return false;
            var operand = assertion.Operand;
            if (!operand.IsAssignableTo(expected) || operand.MentionsAny)
                return false;
            if (expected.IsAny && (!IsArgument || assertion.Asserted.MentionsAny))
                return false;
            return IsToAny || !LacksGenericMethod(operand, expected);
        }
    }

    /// <summary>Whether a whole chain that passes through <c>any</c> or <c>unknown</c> can go.</summary>
    public bool AcceptsOriginal => assertion.IsChained
        && types.Of(node.Expression).IsAnyOrUnknown
        && Expected is { } expected
        && types.Of(assertion.Original).IsAssignableTo(expected);

    /// <summary>Null also where the asserted type does more than to satisfy the place.</summary>
    private TsType? Expected =>
        types.ContextualTypeOf(node) is { } expected && !HasFurtherEffect(expected) ? expected : null;

    private bool IsArgument => node.Parent is Invocation call && call.Callee != node;

    private bool IsPassedOn =>
        node.Parent is TSAsExpression or TSTypeAssertion or TSSatisfiesExpression or SpreadElement;

    private bool IsToAny => assertion.Asserted.IsAny && !IsPassedOn;

    // Without it, the variable would be narrowed to null.
    private bool WidensNullish =>
        assertion.Asserted.IsUnion && node.Expression is NullLiteral or Identifier { Name: "undefined" };

    private static bool LacksGenericMethod(TsType operand, TsType expected) => expected.Properties.Any(property =>
        property.Type.IsGenericFunction && operand.Property(property.Name)?.Type.IsGenericFunction != true);

    private bool HasFurtherEffect(TsType expected)
    {
        if (IsToAny)
            return node.Parent is LogicalExpression || IsInferredFrom();
        if (IsPassedOn || node.Expression is ArrayExpression or TemplateLiteral { Expressions: not [] })
            return true;
        if (assertion.Asserted is { AliasTypeArguments: [_, ..], Properties: [] } && IsInferredFrom())
            return true;
        return node.Parent switch
        {
            VariableDeclarator { Id: ObjectPattern or ArrayPattern } => true,
            AssignmentExpression assignment when IsValueUsed(assignment) => true,
            Property property => ShapesObject(property, expected),
            Invocation call when IsArgument && ChoosesOverload(call) => true,
            _ => !Assertion.IsWrittenOut(assertion.Original) && IsInferredFrom(),
        };
    }

    private static bool IsValueUsed(AssignmentExpression assignment) =>
        assignment.Parent is not ExpressionStatement || Operators.IsLogicalAssignment(assignment.Operator);

    private bool ShapesObject(Property property, TsType expected)
    {
        var literal = property.Parent!;
        if (types.ContextualTypeOf(literal) is { IsUnion: true })
        {
            var present = expected.NonNullable;
            return present.IsUnion || !types.Of(node.Expression).IsAssignableTo(present);
        }
        return literal.Parent is TSSatisfiesExpression or CallExpression { Parent: TSSatisfiesExpression };
    }

    private bool ChoosesOverload(Invocation call)
    {
        var overloads = types.Of(call.Callee).NonNullable.CallSignatures;
        if (overloads.Count < 2)
            return false;
        var position = call.Arguments.PositionOf(node);
        var wanted = overloads.Select(overload => ParameterType(overload, position)).Distinct().ToList();
        var operand = types.Of(node.Expression);
        return wanted is not [not null] && !wanted.TrueForAll(type => type is not null && operand.IsAssignableTo(type));
    }

    private static TsType? ParameterType(TsSignature signature, int position)
    {
        var type = signature.Parameters.ElementAtOrDefault(position)?.Type;
        var isRest = signature.HasRestParameter && position == signature.ParameterCount - 1;
        return isRest && type?.WrittenArguments is [var element, ..] ? element : type;
    }

    /// <summary>Whether the value goes into a generic call, which may infer from the asserted type.</summary>
    private bool IsInferredFrom()
    {
        for (var outer = node.Parent; outer is not null; outer = outer.Parent)
        {
            if (outer is Invocation call)
                return call.TypeArguments is null && types.Of(call.Callee).NonNullable.IsGenericFunction;
            if (outer is ReturnStatement)
                outer = outer.Enclosing<Function>();
            if (outer is null || outer.IsStatementOrDeclaration)
                break;
        }
        return false;
    }
}
