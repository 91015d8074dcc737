namespace Lint.Rules.TypeScript;

internal static class StringTypes
{
    extension(TsType type)
    {
        /// <summary>Whether it is any kind of string, or a type parameter that is constrained to one.</summary>
        public bool IsAlwaysString => type.IsAlways(static part =>
            part.Is(TypeFlags.StringLike) || (part.IsTypeParameter && part.BaseConstraint?.IsAlwaysString == true));

        public bool IsNamedRegExp => type.ParameterConstraint?.OwnName == "RegExp";
    }
}
