namespace Lint.Rules.TypeScript;

/// <summary>An <c>as</c> or an angle-bracket assertion, with the types on both sides of it.</summary>
internal sealed class Assertion(FileTypes types, TSWrapperExpression node)
{
    public TSWrapperExpression Node => node;

    public bool IsConst => node.AssertedType!.ReferencedName == "const";

    public TsType Asserted => types.Of(node);

    public TsType Operand => field ??= ResultOfImmediateCall() ?? types.Of(node.Expression);

    /// <summary>The expression inside a chain of assertions.</summary>
    public Node Original
    {
        get
        {
            var inner = node.Expression;
            while (inner is TSWrapperExpression { AssertedType: not null } assertion)
                inner = assertion.Expression;
            return inner;
        }
    }

    public bool IsChained => node.Expression.AssertedType is not null;

    public bool ChangesNothing =>
        (!Asserted.Is(TypeFlags.Literal) || KeepsLiteralType) && IsSameType(node.Expression, Operand);

    /// <summary>As in <c>text as unknown as string</c>.</summary>
    public bool IsRoundTrip => IsChained && !Asserted.IsAny && IsSameType(node.Expression, types.Of(Original));

    /// <summary>A generic call infers from the asserted type, so it may have that type only because of it.</summary>
    public bool MayGuideInference
    {
        get
        {
            var inner = node.Expression.SkipChain;
            while (((inner as AwaitExpression)?.Argument ?? (inner as TSNonNullExpression)?.Expression) is { } next)
                inner = next.SkipChain;
            return inner is CallExpression { TypeArguments: null } call && types.Of(call.Callee).IsGenericFunction;
        }
    }

    /// <summary>Anywhere else, a literal type would be widened without the assertion.</summary>
    private bool KeepsLiteralType => node.Expression is not TemplateLiteral { Expressions: not [] }
        && node.Parent is VariableDeclarator { Parent: VariableDeclaration { Kind: "const" } }
            or PropertyDefinition { Readonly: true };

    /// <summary>Whether an expression spells out its value, so that its type bends to the assertion.</summary>
    public static bool IsWrittenOut(Node value) => value is Literal or TemplateLiteral or ArrayExpression
        or ObjectExpression or Function or ClassExpression or JSXElement or JSXFragment;

    // Such a function takes its return type from the assertion, if it returns nothing.
    private TsType? ResultOfImmediateCall()
    {
        if (node.Expression is not CallExpression { Callee: Function function })
            return null;
        var result = types.Of(function).CallSignatures is [var signature, ..] ? signature.ReturnType : null;
        return function.ReturnType is null && result?.Is(TypeFlags.Undefined) == true ? types.Program.Void : result;
    }

    private bool IsSameType(Node value, TsType actual)
    {
        if (actual == Asserted)
            return true;
        if (node.AssertedType is TSIntersectionType && Asserted.MentionsTypeVariable)
            return false;
        var areOptional = actual.HasPart(TypeFlags.Undefined) && Asserted.HasPart(TypeFlags.Undefined);
        if (areOptional && types.Options.IsOn("exactOptionalPropertyTypes"))
            return DefinedParts(actual).SetEquals(DefinedParts(Asserted));
        return !TakesTypeFromAssertion(value) && actual.IsInterchangeableWith(Asserted);
    }

    private bool TakesTypeFromAssertion(Node value) => value is ObjectExpression { Properties: not [] }
        ? Asserted.Properties.Any(property => property.Type.Is(TypeFlags.Literal))
        : IsWrittenOut(value);

    private static HashSet<TsType> DefinedParts(TsType type) =>
        [.. type.UnionParts.Where(part => !part.Is(TypeFlags.Undefined))];
}
