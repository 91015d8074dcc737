namespace Lint.Rules.TypeScript;

/// <summary>What a type says about its values as conditions.</summary>
internal static class Truthiness
{
    extension(TsType type)
    {
        /// <summary>A literal type whose value is false, zero or the empty string.</summary>
        public bool IsFalsyLiteral => type.Value is not null && !new Constant(type.Value).IsTruthy;

        public bool IsTruthyLiteral => type.Value is not null && new Constant(type.Value).IsTruthy;

        public bool MayBeFalsy => type.Once(static self =>
            self.LeafParts.Any(part => part.Is(TypeFlags.PossiblyFalsy) && !part.IsTruthyLiteral));

        /// <summary>Whether a value may be of one of these types, as one without any constraint may.</summary>
        public bool MayHold(TypeFlags any) => type.UnionParts
            .Any(part => part.Constrained.HasPart(any | TypeFlags.AnyOrUnknown | TypeFlags.TypeVariable));

        public bool MayBeTruthy =>
            type.Once(static self => self.UnionParts.Any(part => !part.IntersectionParts.Any(IsAlwaysFalsy)));
    }

    private static bool IsAlwaysFalsy(TsType type) =>
        type.Is(TypeFlags.Nullish | TypeFlags.Void) || type.IsFalsyLiteral;
}
