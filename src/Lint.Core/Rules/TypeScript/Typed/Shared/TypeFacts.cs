namespace Lint.Rules.TypeScript;

/// <summary>What many rules ask of a type's flags and parts.</summary>
internal static class TypeFacts
{
    extension(FileTypes types)
    {
        /// <summary>The node's type, with type parameters replaced by their constraints.</summary>
        public TsType ConstrainedOf(Node node) => types.Of(node).Constrained;
    }

    extension(TsType type)
    {
        /// <summary>With type parameters replaced by their constraints. One without a constraint stays.</summary>
        public TsType Constrained => type.BaseConstraint ?? type;

        /// <summary>A type parameter's constraint, null if it has none, and any other type as it is.</summary>
        public TsType? ParameterConstraint => type.IsTypeParameter ? type.BaseConstraint : type;

        /// <summary>The members of a union, or else the type alone. <c>boolean</c> and enums are unions.</summary>
        public IReadOnlyList<TsType> UnionParts => type.IsUnion ? type.Constituents : [type];

        public IReadOnlyList<TsType> IntersectionParts => type.IsIntersection ? type.Constituents : [type];

        /// <summary>The members of a union, and of each intersection in it.</summary>
        public IEnumerable<TsType> LeafParts => type.UnionParts.SelectMany(part => part.IntersectionParts);

        public bool IsUnion => type.Is(TypeFlags.Union);

        public bool IsIntersection => type.Is(TypeFlags.Intersection);

        public bool IsTypeParameter => type.Is(TypeFlags.TypeParameter);

        /// <summary>Also true of a type that could not be resolved.</summary>
        public bool IsAny => type.Is(TypeFlags.Any);

        /// <summary>The <c>any</c> that stands for a type that could not be resolved.</summary>
        public bool IsError => type.IsAny && type.IntrinsicName == "error";

        public bool IsUnknown => type.Is(TypeFlags.Unknown);

        public bool IsAnyOrUnknown => type.Is(TypeFlags.AnyOrUnknown);

        public bool IsNever => type.Is(TypeFlags.Never);

        /// <summary>
        /// Whether a value may be null or undefined, as one of <c>any</c>, <c>unknown</c> or <c>void</c> may.
        /// </summary>
        public bool IsNullable => type.HasPart(TypeFlags.AnyOrUnknown | TypeFlags.Nullish | TypeFlags.Void);

        /// <summary>Whether the type, or any member of it as a union, can be called.</summary>
        public bool HasCallablePart => type.UnionParts.Any(part => part.CallSignatures.Count > 0);

        /// <summary>Whether the type, or any member of it as a union, has any of the flags.</summary>
        public bool HasPart(TypeFlags any) => type.UnionParts.Any(part => part.Is(any));

        /// <summary>Whether the type, or every member of it as a union, has one of the flags.</summary>
        public bool IsAlways(TypeFlags any) => type.UnionParts.All(part => part.Is(any));

        /// <summary>
        /// Whether each member of a union passes a test, which for an intersection takes one part that does.
        /// </summary>
        public bool IsAlways(Func<TsType, bool> test)
        {
            if (type.IsUnion)
                return type.Constituents.All(part => part.IsAlways(test));
            return type.IsIntersection ? type.Constituents.Any(part => part.IsAlways(test)) : test(type);
        }

        /// <summary>The type, and all that it extends at any depth.</summary>
        public IEnumerable<TsType> SelfAndBases()
        {
            var found = new List<TsType> { type };
            for (var i = 0; i < found.Count; i++)
            {
                yield return found[i];
                var declared = found[i].Is(ObjectFlags.Reference) ? found[i].Target! : found[i];
                found.AddRange([.. declared.BaseTypes.Except(found)]);
            }
        }
    }
}
