namespace Lint.Rules.TypeScript;

/// <summary>Tells the standard library's types from others of the same name.</summary>
internal static class BuiltInTypes
{
    extension(TsSymbol symbol)
    {
        public bool IsFromDefaultLibrary => symbol.Declarations.Any(declaration => declaration.File.IsDefaultLibrary);
    }

    extension(TsType type)
    {
        public bool IsErrorLike => type.IsBuiltIn("Error");

        /// <summary><c>Readonly&lt;Error&gt;</c>, or the like of a subclass.</summary>
        public bool IsReadonlyErrorLike => type.IsOrExtends(static part =>
            part.IsBuiltInAlias("Readonly") && part.AliasTypeArguments is [var inner]
                && (inner.IsErrorLike || inner.IsReadonlyErrorLike));

        /// <summary>
        /// Whether every value is of the standard library's type of that name, or of one that extends it.
        /// </summary>
        public bool IsBuiltIn(string name) =>
            type.IsOrExtends(part => part.Symbol is { } symbol && symbol.Name == name && symbol.IsFromDefaultLibrary);

        /// <summary>Whether the type was named by an alias of the standard library, such as <c>Readonly</c>.</summary>
        public bool IsBuiltInAlias(string name) =>
            type.AliasSymbol is { } alias && alias.Name == name && alias.IsFromDefaultLibrary;

        /// <summary>
        /// Whether every value is of a type that passes a test, or that extends or is constrained to one that does.
        /// </summary>
        public bool IsOrExtends(Func<TsType, bool> test) => type.IsAlways(part =>
        {
            if (part.IsTypeParameter)
                return part.BaseConstraint is { } constraint && constraint != part && constraint.IsOrExtends(test);
            return test(part) || DeclaredBases(part).Any(parent => parent.IsOrExtends(test));
        });
    }

    private static IReadOnlyList<TsType> DeclaredBases(TsType type) =>
        type.Symbol is { } symbol && symbol.Is(SymbolFlags.Class | SymbolFlags.Interface)
            ? symbol.DeclaredType.BaseTypes
            : [];
}
