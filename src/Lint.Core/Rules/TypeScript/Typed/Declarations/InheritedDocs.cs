namespace Lint.Rules.TypeScript;

/// <summary>A member without JSDoc tags has those of the member that it overrides or implements.</summary>
internal static class InheritedDocs
{
    public static IReadOnlyList<DocTag> TagsOf(TsSymbol symbol) => TagsOf(symbol, heirs: []);

    /// <param name="heirs">Stops at classes that extend each other.</param>
    private static IReadOnlyList<DocTag> TagsOf(TsSymbol symbol, TsSymbol[] heirs)
    {
        var own = symbol.DocTags;
        var inherits = own.Count == 0 || own.Any(tag => tag.Name is "inheritDoc" or "inheritdoc");
        if (!inherits || !symbol.Is(SymbolFlags.Property | SymbolFlags.Method | SymbolFlags.Accessor))
            return own;
        var originals = symbol.Declarations.Select(member => Overridden(member, symbol.Name)).OfType<TsSymbol>();
        return [.. own, .. originals.Except(heirs).SelectMany(original => TagsOf(original, [.. heirs, symbol]))];
    }

    private static TsSymbol? Overridden(TsNode member, string name)
    {
        // The constructor's tags are those of its parameter properties.
        if (member.Kind == TsKind.Parameter && member.Parent!.DocTags.Any(tag => tag.Name == "param"))
            return null;
        var owner = member.Kind == TsKind.Parameter ? member.Parent?.Parent : member.Parent;
        var bases = owner?.HeritageClauses.SelectMany(clause => clause.Members) ?? [];
        return bases.Select(reference => reference.Type)
            .Select(type => member.HasModifier(TsKind.StaticKeyword) ? type.Symbol?.Type : type)
            .Select(type => type?.Property(name))
            .FirstOrDefault(found => found is { Declarations.Count: 1 });
    }
}
