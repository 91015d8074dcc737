namespace Lint.Rules.TypeScript;

internal static class Inheritance
{
    /// <summary>The types that a class or an interface names after <c>extends</c> and <c>implements</c>.</summary>
    public static IEnumerable<TsType> HeritageOf(this FileTypes types, Node declaration)
    {
        var hasNone = declaration is Class { SuperClass: null, Implements: [] }
            or TSInterfaceDeclaration { Extends: [] };
        return hasNone
            ? []
            : types.NodeOf(declaration).HeritageClauses.SelectMany(clause => clause.Members).Select(name => name.Type);
    }

    /// <summary>The types that a member has in what its class extends and implements.</summary>
    public static IEnumerable<TsType> InheritedTypesOf(this FileTypes types, ClassMember member) =>
        from parent in types.HeritageOf(member.Parent!.Parent!)
        let name = types.NodeOf(member).DeclaredSymbol?.Name
        let inherited = name is null ? null : parent.Property(name)
        where inherited is not null
        select inherited.Type;
}
