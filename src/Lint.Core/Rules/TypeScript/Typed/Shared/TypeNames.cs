namespace Lint.Rules.TypeScript;

internal static class TypeNames
{
    extension(TsType type)
    {
        /// <summary>The name of its alias, of its declaration, or else its keyword. It has no type arguments.</summary>
        public string? OwnName => (type.AliasSymbol ?? type.Symbol)?.Name ?? type.IntrinsicName;

        /// <summary>
        /// Its text, but that of the constraint for a type parameter, and "string" for any kind of string.
        /// </summary>
        public string BroadName
        {
            get
            {
                var bound = type.ParameterConstraint ?? type;
                return bound.IsAlways(IsString) ? "string" : bound.Text;
            }
        }
    }

    private static bool IsString(TsType type) => (type.ParameterConstraint ?? type).IsAlways(TypeFlags.StringLike);
}
