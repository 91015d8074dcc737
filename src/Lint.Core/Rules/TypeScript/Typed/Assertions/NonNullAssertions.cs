namespace Lint.Rules.TypeScript;

/// <summary>Tells whether a <c>!</c> makes any difference.</summary>
internal static class NonNullAssertions
{
    private static readonly TypeFlags[] AbsentKinds = [TypeFlags.Undefined, TypeFlags.Null, TypeFlags.Void];

    public static bool IsNeedless(RuleContext context, TSNonNullExpression node)
    {
        if (node.Parent is AssignmentExpression { Operator: "=" })
            return false;
        var type = context.Types.Of(node.Expression);
        if (MayBeAbsent(type))
            return false;
        return node.Expression is not Identifier name || !MayBeUnassigned(context, name);
    }

    /// <summary>Whether the place takes whatever the <c>!</c> rules out.</summary>
    public static bool IsNeedlessInPlace(FileTypes types, TSNonNullExpression node)
    {
        // On the right, it narrows the variable for the code that follows.
        if (node.Parent is AssignmentExpression { Operator: "=" } assignment)
            return assignment.Left == node;
        var type = types.Of(node.Expression);
        if (!MayBeAbsent(type) || type.Constrained != type || types.ReceiverTypeOf(node) is not { } receiver)
            return false;
        if (type.IsUnknown)
            return receiver.IsUnknown;
        return Array.TrueForAll(AbsentKinds, kind => !type.HasPart(kind) || receiver.HasPart(kind));
    }

    private static bool MayBeAbsent(TsType type) => type.IsNullable || type.UnionParts.Any(part =>
        part.Is(TypeFlags.TypeVariable) ? part.BaseConstraint?.IsNullable != false : part.Constrained.IsNullable);

    /// <summary>A <c>!</c> also silences the error about using a variable before it is assigned.</summary>
    private static bool MayBeUnassigned(RuleContext context, Identifier name)
    {
        var types = context.Types;
        if (types.SymbolOf(name)?.Declarations is not [var declaration, ..])
            return true;
        if (!types.Options.StrictNullChecks || declaration.Kind != TsKind.VariableDeclaration)
            return false;
        if (types.SyntaxOf(declaration) is VariableDeclarator declarator)
        {
            if (IsHoistedOutOfBlock(declarator, name, context.Scopes))
                return true;
            if (declarator is { Definite: true } or { Parent: VariableDeclaration { Declare: true } })
                return false;
        }
        else if (declaration.Parent?.Parent?.HasModifier(TsKind.DeclareKeyword) == true)
        {
            return false;
        }
        return declaration is { Initializer: null, Annotation: { } annotation }
            && annotation.DenotedType == types.ConstrainedOf(name);
    }

    private static bool IsHoistedOutOfBlock(VariableDeclarator declarator, Identifier use, ScopeManager scopes)
    {
        var declaring = scopes.ScopeOf(declarator);
        var reading = scopes.ScopeOf(use);
        var isInInnerScope = declaring != reading && reading.Contains(declaring);
        return isInInnerScope && declarator.Parent is VariableDeclaration { Kind: "var" };
    }
}
