namespace Lint.Rules.TypeScript;

/// <summary>Finds an <c>any</c> that passes unchecked for a more exact type.</summary>
internal static class AnyLeaks
{
    extension(TsType type)
    {
        /// <summary>Whether it is <c>any</c> or has one among its type arguments. If not, it cannot leak.</summary>
        public bool CarriesAny =>
            type.IsAny || (type.Is(ObjectFlags.Reference) && type.Once(static self => HasAnyArgument(self, [])));

        /// <summary>The type as a message about an unsafe value names it.</summary>
        public string UnsafeName => type.IsError ? "a type that cannot be resolved" : $"type '{type}'";

        /// <summary>Whether an <c>any</c> in it stands where the target has neither that nor <c>unknown</c>.</summary>
        /// <param name="value">The expression of this type, if there is one.</param>
        public bool LeaksAnyInto(TsType target, Node? value = null) =>
            type.CarriesAny && !(IsBareMap(value) && !type.IsAny) && Leaks(type, target, []);
    }

    // The library declares this to be a Map<any, any>, whatever its place calls for.
    private static bool IsBareMap(Node? value) =>
        value is NewExpression { Callee: Identifier { Name: "Map" }, Arguments: [], TypeArguments: null };

    private static bool HasAnyArgument(TsType type, HashSet<TsType> seen) =>
        seen.Add(type) && type.TypeArguments.Any(argument => argument.IsAny || HasAnyArgument(argument, seen));

    private static bool Leaks(TsType source, TsType target, HashSet<(TsType, TsType)> seen)
    {
        if (source.IsAny)
            return !target.IsAnyOrUnknown;
        var areReferences = source.Is(ObjectFlags.Reference) && target.Is(ObjectFlags.Reference);
        if (!areReferences || source.Target != target.Target || !seen.Add((source, target)))
            return false;
        return source.TypeArguments.Zip(target.TypeArguments).Any(pair => Leaks(pair.First, pair.Second, seen));
    }
}
