namespace Lint.Rules.TypeScript;

/// <summary>Whether one type can stand for another without any loss.</summary>
internal static class TypeLikeness
{
    // A generic method can return new types without end.
    private const int MaxDepth = 24;

    extension(TsType type)
    {
        public bool MentionsAny => type.Once(static self => Mentions(self, TypeFlags.Any));

        public bool MentionsTypeVariable =>
            type.Once(static self => Mentions(self, TypeFlags.TypeVariable | TypeFlags.Index));

        public bool IsGenericFunction => type.CallSignatures.Any(signature => signature.TypeParameters.Count > 0);

        /// <summary>Types that are assignable both ways may still differ in what they let code do.</summary>
        public bool IsInterchangeableWith(TsType other)
        {
            if (other.IsIntersection && !type.IsIntersection)
                return IsNonNullableOf(other, type) && !type.MentionsAny;
            if (!type.IsAssignableTo(other) || !other.IsAssignableTo(type))
                return false;
            var losesKind = (type.HasPart(TypeFlags.NonPrimitive) && !other.HasPart(TypeFlags.NonPrimitive))
                || HasIndex(type) != HasIndex(other);
            if (losesKind || type.MentionsAny || other.MentionsAny)
                return false;
            if (other.MentionsTypeVariable && !type.MentionsTypeVariable)
                return false;
            return ArgumentsOf(type).SequenceEqual(ArgumentsOf(other)) && HaveSameProperties(type, other);
        }

        /// <summary>The type arguments of its alias, or else its own.</summary>
        public IReadOnlyList<TsType> WrittenArguments => ArgumentsOf(type);
    }

    private static IReadOnlyList<TsType> ArgumentsOf(TsType type) =>
        type.AliasTypeArguments is [_, ..] arguments ? arguments : type.TypeArguments;

    private static bool HasIndex(TsType type) => type.UnionParts.Any(part => part.IndexInfos.Count > 0);

    /// <summary>Whether it is <c>T &amp; {}</c> for a <c>T</c> that cannot be nullish anyway.</summary>
    private static bool IsNonNullableOf(TsType intersection, TsType parameter) =>
        parameter is { IsTypeParameter: true, BaseConstraint.IsNullable: false }
        && intersection.Constituents.Where(part => part != parameter).ToList() is [var rest]
        && rest is { Properties: [], CallSignatures: [], ConstructSignatures: [], IndexInfos: [] }
        && !rest.MentionsTypeVariable;

    private static bool HaveSameProperties(TsType type, TsType other)
    {
        if (type.Properties.Count != other.Properties.Count)
            return false;
        var byName = other.Properties.ToLookup(property => property.Name);
        return type.Properties.All(property =>
            byName[property.Name].Any(twin => twin.IsReadonly == property.IsReadonly));
    }

    private static bool Mentions(TsType root, TypeFlags kind)
    {
        HashSet<TsType> seen = [root];
        List<TsType> level = [root];
        for (var depth = 0; depth < MaxDepth && level.Count > 0; depth++)
        {
            if (level.Exists(type => type.Is(kind)))
                return true;
            level = [.. level.SelectMany(PartsOf).Where(seen.Add)];
        }
        return false;
    }

    private static IEnumerable<TsType> PartsOf(TsType type) => type.Is(TypeFlags.UnionOrIntersection)
        ? type.Constituents
        : ArgumentsOf(type).Concat(type.CallSignatures.SelectMany(signature =>
            signature.Parameters.Select(parameter => parameter.Type).Prepend(signature.ReturnType)));
}
