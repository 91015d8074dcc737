namespace Lint.Rules.TypeScript;

/// <summary>Tells whether a type gives no way to change a value, at any depth.</summary>
internal sealed class Immutability(Specifiers allowed, bool trustsMethods)
{
    public bool Holds(TsType type)
    {
        var search = new Search();
        var holds = Holds(type, search);

        // On the way, a type that holds itself was only presumed to pass.
        if (holds)
            search.Seen.ToList().ForEach(seen => VerdictsOf(seen)[this] = true);
        return holds;
    }

    private static Dictionary<Immutability, bool> VerdictsOf(TsType type) =>
        type.Once(static _ => new Dictionary<Immutability, bool>());

    private static bool IsPrivateName(TsSymbol property) =>
        property.Name.StartsWith('#') && property.ValueDeclaration?.Name?.Kind == TsKind.PrivateIdentifier;

    // A mapped type makes a property of a method, but keeps its declaration.
    private static bool IsMethod(TsSymbol property) => property.Is(SymbolFlags.Method)
        || property.Declarations is [.., { Kind: TsKind.MethodDeclaration or TsKind.MethodSignature }];

    private bool Holds(TsType type, Search search)
    {
        if (!type.Is(TypeFlags.Object | TypeFlags.UnionOrIntersection | TypeFlags.Conditional))
            return true;
        if (type.Is(ObjectFlags.Mapped) && type.Apparent.IsArrayOrTuple)
            type = type.Apparent;
        if (VerdictsOf(type).TryGetValue(this, out var known))
            return known;
        if (search.IsRepeating(type) || !search.Seen.Add(type) || allowed.Match(type))
            return true;

        search.Path.Add(type);
        var holds = IsShallowlyReadonly(type) && PartsOf(type).All(part => Holds(part, search));
        search.Path.RemoveAt(search.Path.Count - 1);
        if (!holds)
            VerdictsOf(type)[this] = false;
        return holds;
    }

    private bool IsShallowlyReadonly(TsType type)
    {
        if (type.IsArrayOrTuple)
            return type.TupleShape?.IsReadonly ?? type.Symbol?.Name != "Array";
        if (!HasOwnMembers(type))
            return true;

        // All instances of a generic type have its modifiers, so asking about that spares most questions.
        var declared = type.Is(ObjectFlags.Reference) ? type.Target! : type;
        return declared.Properties.All(IsFixed) && IndexesOf(declared).All(index => index.IsReadonly);
    }

    private bool IsFixed(TsSymbol property) => IsPrivateName(property)
        || (trustsMethods && IsMethod(property))
        || (!property.Is(SymbolFlags.Method) && property.IsReadonly);

    private static bool HasOwnMembers(TsType type) =>
        type.Is(TypeFlags.Object) || (type.IsIntersection && !type.Constituents.Any(part => part.IsArrayOrTuple));

    private static IEnumerable<IndexInfo> IndexesOf(TsType type) =>
        type.IndexInfos.Where(index => index.Key.Is(TypeFlags.String | TypeFlags.Number));

    // As in Extract<T, U>, whose result is a T and says nothing of U's modifiers.
    private static bool IsNarrowedCheck(ConditionalParts choice) =>
        choice.WhenTrue.UnionParts.All(part => part.IsIntersection && part.Constituents.Contains(choice.Extends));

    private static IEnumerable<TsType> PartsOf(TsType type)
    {
        if (type.IsArrayOrTuple)
            return type.TypeArguments;
        if (type.Conditional is { } choice)
            return IsNarrowedCheck(choice) ? [choice.WhenFalse] : [choice.WhenTrue, choice.WhenFalse];
        if (!HasOwnMembers(type))
            return type.Constituents;
        return type.Properties
            .Where(property => !IsPrivateName(property) && !property.IsKeyedBySymbol && !IsMethod(property))
            .Select(property => property.Type)
            .Concat(IndexesOf(type).Select(index => index.Value));
    }

    private sealed class Search
    {
        private const int MaxDepth = 32;
        private const int MaxNestingOfOneType = 3;

        public HashSet<TsType> Seen { get; } = [];

        public List<TsType> Path { get; } = [];

        /// <summary>A generic type can give new instances of itself without end, and those soon add nothing.</summary>
        public bool IsRepeating(TsType type)
        {
            if (Path.Count == MaxDepth)
                return true;
            if (type.Is(TypeFlags.Conditional))
                return type.AliasSymbol is { } alias && Path.Exists(outer => outer.AliasSymbol == alias);
            var isOwnGeneric = !type.IsArrayOrTuple && type.Symbol is { IsFromDefaultLibrary: false };
            return isOwnGeneric && Path.Count(outer => outer.Symbol == type.Symbol) == MaxNestingOfOneType;
        }
    }
}
