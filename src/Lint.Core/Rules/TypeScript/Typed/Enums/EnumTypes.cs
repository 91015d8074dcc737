namespace Lint.Rules.TypeScript;

internal static class EnumTypes
{
    extension(TsType type)
    {
        /// <summary>The members of enums among the members of a union.</summary>
        public IEnumerable<TsType> EnumMembers => type.UnionParts.Where(part => part.Is(TypeFlags.EnumLiteral));

        public bool HasEnumMember => type.HasPart(TypeFlags.EnumLiteral);

        /// <summary>The enums that it has members of.</summary>
        public IEnumerable<TsSymbol> Enums => type.EnumMembers.Select(EnumOf).OfType<TsSymbol>().Distinct();

        public bool SharesEnumWith(TsType other) => type.Enums.Intersect(other.Enums).Any();

        /// <summary>Whether every value is a number, or a string, like those of an enum in the other.</summary>
        public bool PassesForEnumIn(TsType other) => other.UnionParts
            .Where(part => part.Is(TypeFlags.EnumLike))
            .Select(member => member.Is(TypeFlags.NumberLiteral) ? TypeFlags.NumberLike : TypeFlags.StringLike)
            .Distinct()
            .Any(kind => type.IsAlways(part => part.Is(kind)));
    }

    private static TsSymbol? EnumOf(TsType member) =>
        member.Symbol is { } symbol && symbol.Is(SymbolFlags.EnumMember) ? symbol.Parent : member.Symbol;
}
