namespace Lint.Rules.TypeScript;

/// <summary>Finds where a type stands for a class that it does not derive from.</summary>
/// <param name="looksInside">Also compares type arguments and index signatures.</param>
internal sealed class ImpostorSearch(bool looksInside)
{
    // Index signatures can give new types without end.
    private const int MaxDepth = 32;

    private readonly HashSet<(TsType, TsType)> open = [];

    public TsType? MissedClass(TsType value, TsType expected)
    {
        if (value == expected || open.Count == MaxDepth || !open.Add((value, expected)))
            return null;
        var options = expected.Constrained.UnionParts.Where(IsObject).ToList();
        var missed = value.Constrained.UnionParts
            .Where(IsObject)
            .Select(part => MissedAmong(part, options))
            .FirstOrDefault(found => found is not null);
        open.Remove((value, expected));
        return missed;
    }

    private static bool IsObject(TsType type) =>
        type.Is(TypeFlags.Object | TypeFlags.Intersection | TypeFlags.NonPrimitive);

    private static TsType Declared(TsType type) => type.Is(ObjectFlags.Reference) ? type.Target! : type;

    /// <summary>The class of an instance type, or the one that an interface extends.</summary>
    private static TsType? ClassOf(TsType type) => type.Is(ObjectFlags.Reference | ObjectFlags.ClassOrInterface)
        ? Declared(type).Once(static self => self.SelfAndBases().Select(Declared).FirstOrDefault(IsClass))
        : null;

    private static bool IsClass(TsType type) => type.Is(ObjectFlags.Class);

    // A mapped type such as Readonly<T> no longer tells where its value came from.
    private static bool MayDerive(TsType value, TsType parent) => value.IntersectionParts.Any(part =>
        part.Is(ObjectFlags.Mapped) || part.Is(TypeFlags.NonPrimitive)
        || part.SelfAndBases().Any(ancestor => Declared(ancestor) == parent));

    private TsType? MissedAmong(TsType value, List<TsType> options)
    {
        if (options.Contains(value))
            return null;

        // Of several options, only those count that the value is accepted for.
        var fitting = options.Count == 1 ? options : options.Where(value.IsAssignableTo);
        var misses = fitting.Select(option => MissedIn(value, option)).ToList();
        return misses.Contains(null) ? null : misses.FirstOrDefault();
    }

    private TsType? MissedIn(TsType value, TsType option)
    {
        foreach (var part in option.IntersectionParts)
        {
            if (ClassOf(part) is { } required && !MayDerive(value, required))
                return required;
        }
        return !looksInside ? null : InnerPairs(value, option)
            .Select(pair => MissedClass(pair.Value, pair.Expected))
            .FirstOrDefault(found => found is not null);
    }

    private static IEnumerable<(TsType Value, TsType Expected)> InnerPairs(TsType value, TsType expected)
    {
        if (value.Is(ObjectFlags.Reference) && Declared(value) == Declared(expected))
            return value.TypeArguments.Zip(expected.TypeArguments);
        return from wanted in expected.IndexInfos
               from given in value.IndexInfos
               where given.Key == wanted.Key
               select (given.Value, wanted.Value);
    }
}
