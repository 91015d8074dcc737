namespace Lint.Rules.TypeScript;

/// <summary>Counts the type parameters in the type of a function or a class, also in its inferred parts.</summary>
internal sealed class TypeParameterUses
{
    // Enough to tell once from often, and it ends the walk of a recursive type.
    private const int MaxVisits = 9;

    // A generic method can return new types without end.
    private const int MaxNestingOfOneType = 4;

    private readonly FileTypes types;
    private readonly bool isClass;
    private readonly Dictionary<TsNode, int> counts = [];
    private readonly Dictionary<TsType, int> visits = [];
    private readonly HashSet<TsType> expanded = [];
    private readonly List<TsSymbol?> path = [];

    public TypeParameterUses(FileTypes types, Node owner)
    {
        this.types = types;
        isClass = owner is Class;
        if (owner is Class type)
        {
            Array.ForEach(type.TypeParameters!.Params, parameter => Visit(types.Of(parameter)));
            Array.ForEach(type.Body.Body, VisitDeclaration);
        }
        else
        {
            VisitDeclaration(owner);
        }
    }

    /// <summary>Null if the walk did not even meet its declaration.</summary>
    public int? CountOf(TSTypeParameter parameter) =>
        counts.TryGetValue(types.NodeOf(parameter.Name).Parent!, out var count) ? count - 1 : null;

    private void VisitDeclaration(Node node)
    {
        if (node is TSCallSignatureDeclaration or ClassMethod { Kind: "constructor" })
            Visit(types.NodeOf(node).DeclaredSignature);
        else if (node is not StaticBlock)
            Visit(types.Of(node));
    }

    private void Visit(TsSignature? signature)
    {
        if (signature is null)
            return;
        Visit(signature.ThisParameter?.Type);
        VisitAll(signature.Parameters.Select(parameter => parameter.Type), isMany: false);
        VisitAll(signature.TypeParameters, isMany: false);
        Visit(signature.Predicate?.Type ?? signature.ReturnType, isResult: true);
    }

    private void VisitAll(IEnumerable<TsType?> parts, bool isMany)
    {
        foreach (var part in parts)
            Visit(part, isMany);
    }

    /// <param name="type">Null for a part that is absent.</param>
    /// <param name="isMany">A use here counts as more than one.</param>
    /// <param name="isResult">It is returned, so an array of it can be both read and written.</param>
    private void Visit(TsType? type, bool isMany = false, bool isResult = false)
    {
        if (type is null || (visits[type] = visits.GetValueOrDefault(type) + 1) > MaxVisits)
            return;
        if (type.IsTypeParameter)
            VisitParameter(type, isMany);
        else if (type.AliasTypeArguments is [_, ..] arguments)
            VisitAll(arguments, isMany: true);
        else if (type.Is(ObjectFlags.Reference))
            VisitArguments(type, isMany, isResult);
        else if (type.Is(TypeFlags.Object))
            VisitMembers(type);
        else
            VisitAll(OperandsOf(type), isMany);
    }

    private static IEnumerable<TsType?> OperandsOf(TsType type) => type switch
    {
        { IndexedAccess: var (owner, index) } => [owner, index],
        { Conditional: { } parts } => [parts.Check, parts.Extends],
        _ => type.Is(TypeFlags.Index | TypeFlags.StringMapping) ? [type.Target!] : type.Constituents,
    };

    private void VisitParameter(TsType type, bool isMany)
    {
        if (type.Symbol?.Declarations is not [{ Kind: TsKind.TypeParameter } declaration, ..])
            return;
        var isFirst = !counts.TryGetValue(declaration, out var count);
        counts[declaration] = count + (isMany ? 2 : 1);
        if (isFirst)
            VisitAll([declaration.Constraint?.Type, declaration.Default?.Type], isMany: false);
    }

    private void VisitArguments(TsType reference, bool isMany, bool isResult)
    {
        var isMutable = reference.TupleShape is { IsReadonly: false } || reference.Symbol?.Name == "Array";
        var multiplies = !reference.IsArrayOrTuple || (isResult && isMutable);
        foreach (var argument in reference.TypeArguments)
            Visit(argument, isMany || isClass || multiplies, isResult);
    }

    private void VisitMapped(TsType type, MappedParts mapped)
    {
        Visit(mapped.Parameter);
        Visit(mapped.Name);
        if (type.Properties.Count > 0)
            return;
        Visit(mapped.Template);

        // The key's declaration has the constraint as it was before the type was instantiated.
        if (type.Is(ObjectFlags.Instantiated))
            Visit(mapped.Constraint);
    }

    private void VisitMembers(TsType type)
    {
        // Without type arguments, a named type holds no type parameter of other code.
        if (type.Is(ObjectFlags.ClassOrInterface) || path.Count(symbol => symbol == type.Symbol) == MaxNestingOfOneType)
            return;
        path.Add(type.Symbol);
        if (expanded.Add(type))
            VisitAll(type.Properties.Select(property => property.Type), isMany: false);
        if (type.Mapped is { } mapped)
            VisitMapped(type, mapped);
        VisitAll([type.NumberIndexType, type.StringIndexType], isMany: true);
        foreach (var signature in type.CallSignatures.Concat(type.ConstructSignatures))
            Visit(signature);
        path.RemoveAt(path.Count - 1);
    }
}
