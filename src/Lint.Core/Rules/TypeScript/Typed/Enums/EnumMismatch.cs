namespace Lint.Rules.TypeScript;

/// <summary>Finds where a number or a string stands for an enum that it is not of.</summary>
internal sealed class EnumMismatch
{
    // A generic type can hold new instances of itself without end, and those add nothing after a few.
    private const int MaxNestingOfOneType = 3;

    private readonly HashSet<(TsType, TsType)> seen = [];
    private readonly List<TsSymbol?> path = [];

    /// <summary>The type with the enum that is missed, which may lie inside the expected one.</summary>
    public static TsType? Find(TsType value, TsType expected)
    {
        if (value == expected || !MayHoldImpostor(value))
            return null;
        var known = expected.Once(static _ => new Dictionary<TsType, TsType?>());
        if (!known.TryGetValue(value, out var missed))
            known[value] = missed = new EnumMismatch().Search(value.Constrained, expected.Constrained);
        return missed;
    }

    /// <summary>Whether it is a number or a string, or has members that may be.</summary>
    public static bool MayHoldImpostor(TsType value) => value.Constrained.LeafParts.Any(part =>
        part.Is(TypeFlags.NumberLike | TypeFlags.StringLike | TypeFlags.Object) && !IsPlainFunction(part));

    private static bool IsPlainFunction(TsType type) => type.Is(ObjectFlags.Anonymous)
        && type.Symbol?.Declarations is [var only]
        && only.Kind is TsKind.FunctionType or TsKind.ArrowFunction or TsKind.MethodSignature;

    private static bool Misses(TsType part, TsType expected) =>
        part.PassesForEnumIn(expected)
        && !part.SharesEnumWith(expected)
        && !expected.UnionParts.Except(expected.EnumMembers).Any(part.IsAssignableTo);

    private static IEnumerable<(TsType Value, TsType Expected)> InnerPairs(TsType value, TsType expected)
    {
        if (value.TypeArguments.Count == expected.TypeArguments.Count)
        {
            foreach (var pair in value.TypeArguments.Zip(expected.TypeArguments))
                yield return pair;
        }
        if (value.Is(ObjectFlags.Reference) && value.Target == expected.Target)
            yield break;
        if (expected.NumberIndexType is { } wantedItem && value.NumberIndexType is { } item)
            yield return (item, wantedItem);
        foreach (var name in SharedNames(value, expected))
        {
            if (value.Property(name) is { } given && expected.Property(name) is { } wanted && given != wanted)
                yield return (given.Type, wanted.Type);
        }
    }

    // The generic types have the same names, and are asked about only once.
    private static IEnumerable<string> SharedNames(TsType value, TsType expected) =>
        DataNames(expected).Intersect(DataNames(value));

    private static IEnumerable<string> DataNames(TsType type) =>
        (type.Is(ObjectFlags.Reference) ? type.Target! : type).Properties
            .Where(property => !property.Is(SymbolFlags.Method) && !property.IsKeyedBySymbol)
            .Select(property => property.Name);

    private TsType? Search(TsType value, TsType expected)
    {
        if (value == expected || !seen.Add((value, expected)))
            return null;
        if (expected.HasEnumMember)
            return value.UnionParts.Any(part => Misses(part, expected)) ? expected : null;
        const TypeFlags Structured = TypeFlags.Object | TypeFlags.Intersection;
        if (!expected.IsAlways(Structured) || !value.IsAlways(Structured))
            return null;
        if (path.Count(symbol => symbol == expected.Symbol) == MaxNestingOfOneType)
            return null;

        path.Add(expected.Symbol);
        var missed = InnerPairs(value, expected)
            .Select(pair => Search(pair.Value.Constrained, pair.Expected.Constrained))
            .FirstOrDefault(found => found is not null);
        path.RemoveAt(path.Count - 1);
        return missed;
    }
}
