namespace Lint.Rules.TypeScript;

internal static class ArrayTypes
{
    extension(TsType type)
    {
        public bool IsArrayOrTuple => type.IsTuple || type.IsArray;

        /// <summary>The <c>T</c> of <c>T[]</c>. Null for anything else, even a tuple.</summary>
        public TsType? ElementType => type.IsArray ? type.TypeArguments[0] : null;

        public bool IsAnyArray => type.ElementType?.IsAny == true;

        public bool IsUnknownArray => type.ElementType?.IsUnknown == true;

        /// <summary>Whether the type, or every member of it as a union, is an array.</summary>
        public bool IsAlwaysArray => type.UnionParts.All(part => part.IsArray);

        /// <summary>
        /// Whether the type, or any member of it as a union, has a member such as <c>[Symbol.iterator]</c>.
        /// </summary>
        public bool MayHaveWellKnown(string symbolName) =>
            type.UnionParts.Any(part => part.WellKnownProperty(symbolName) is not null);
    }
}
