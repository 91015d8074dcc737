namespace Lint.Rules.Core;

/// <summary>Removes a declared name, with as much of the syntax around it as would be left empty.</summary>
internal static class BindingRemoval
{
    /// <summary>Null where no edit is safe.</summary>
    public static TextEdit? Remove(Node target) => target.Parent switch
    {
        AssignmentPattern or RestElement or Property => Remove(target.Parent),
        ObjectPattern pattern => pattern.Properties.Length == 1 ? Remove(pattern) : RemoveItem(target),
        ArrayPattern pattern when pattern.Elements.Count(element => element is not null) == 1 => Remove(pattern),

        // The items after it keep their places.
        ArrayPattern => target.TokenAfter.Is("]") ? RemoveItem(target) : Fix.Remove(target),
        VariableDeclarator declarator => RemoveDeclarator(declarator),
        FunctionDeclaration function when function.Id == target => RemoveDeclaration(function),
        ClassDeclaration declaration => RemoveDeclaration(declaration),
        ArrowFunctionExpression { Params.Length: 1 } when target.TokenAfter.Is("=>") => Fix.Replace(target, "()"),
        Function { Params.Length: 1 } => Fix.Remove(target),
        Function => RemoveItem(target),
        ImportBinding specifier => RemoveImport(specifier, (ImportDeclaration)specifier.Parent!),
        _ => null,
    };

    /// <summary>Removes one of several items with the comma before it, or for the first the comma after it.</summary>
    public static TextEdit RemoveItem(Node item) => Fix.Remove(item.TokenBefore.Is(",") ? item.TokenBefore.Through(item) : item.Through(item.TokenAfter));

    /// <summary>Removes the braces of an import, with all in them, after a default import.</summary>
    public static TextEdit RemoveNamedImports(ImportDeclaration import) => Fix.Remove(import.Specifiers[0].TokenAfter.Through(import.Source.FindBefore("}")));

    private static TextEdit? RemoveDeclarator(VariableDeclarator declarator)
    {
        var declaration = (VariableDeclaration)declarator.Parent!;
        if (declaration.Declarations.Length > 1)
            return declarator.End == declaration.End && ContinuesExpression(declaration.TokenAfter) ? null : RemoveItem(declarator);
        if (declaration.Parent is Loop loop && loop.Body != declaration)
            return null;
        if (declaration.Parent is Loop or IfStatement or WithStatement)
            return Fix.Replace(declaration, ";");
        return MayChangeNeighbours(declaration) ? null : Fix.Remove(declaration);
    }

    private static TextEdit? RemoveDeclaration(Node declaration) =>
        ContinuesExpression(declaration.TokenAfter) && declaration.NeedsSemicolonBefore ? null : Fix.Remove(declaration);

    // A string could become a directive, and the statement before could run on into the one after.
    private static bool MayChangeNeighbours(Node statement) =>
        statement.TokenAfter is { Exists: true } next
        && (next.Type == TokenType.String || (statement.TokenBefore is { Exists: true } previous && !previous.Is(";") && !previous.Is("{")));

    private static bool ContinuesExpression(Token next) => next.Exists && next.Chars[0] is '(' or '[' or '`' or '/' or '+' or '-';

    private static TextEdit RemoveImport(ImportBinding specifier, ImportDeclaration import) => (specifier, import.Specifiers) switch
    {
        (ImportSpecifier, [_]) => Fix.Remove(import),
        (ImportSpecifier, [ImportDefaultSpecifier, _]) => RemoveNamedImports(import),
        (_, [_]) => Fix.Remove(specifier.Start, import.Source.Start),
        _ => RemoveItem(specifier),
    };
}
