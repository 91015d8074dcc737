namespace Lint.Rules.Core;

/// <summary>Removes a declared name, with as much of the syntax around it as would be left empty.</summary>
internal static class BindingRemoval
{
    /// <summary>Null where no edit is safe.</summary>
    public static TextEdit? Remove(Node target) => target.Parent switch
    {
        AssignmentPattern when target is not Identifier => null,
        AssignmentPattern or RestElement or Property => Remove(target.Parent),
        ObjectPattern pattern => pattern.Properties.Length == 1 ? Remove(pattern) : RemoveItem(target),
        ArrayPattern pattern when pattern.Elements.Count(element => element is not null) == 1 => Remove(pattern),

        // The items after it keep their places.
        ArrayPattern => target.TokenAfter.Is("]") ? RemoveItem(target) : Fix.Remove(target),
        VariableDeclarator declarator => RemoveDeclarator(declarator),
        FunctionDeclaration function when function.Id == target => RemoveDeclaration(function),
        ClassDeclaration declaration => RemoveDeclaration(declaration),
        ArrowFunctionExpression { Params.Length: 1 } when target.TokenAfter.Is("=>") => Fix.Replace(target, "()"),
        ISignature signature when signature.Params.Contains(target) => RemoveParameter(target),
        ImportBinding specifier => RemoveImport(specifier, (ImportDeclaration)specifier.Parent!),
        _ => null,
    };

    /// <summary>Removes one of several items with the comma before it, or for the first the comma after it.</summary>
    public static TextEdit RemoveItem(Node item) =>
        Fix.Remove(item.TokenBefore.Is(",") ? item.TokenBefore.Through(item) : item.Through(item.TokenAfter));

    /// <summary>Removes the braces of an import, with all in them, after a default import.</summary>
    public static TextEdit RemoveNamedImports(ImportDeclaration import) =>
        Fix.Remove(import.Specifiers[0].TokenAfter.Through(import.Source.FindBefore("}")));

    private static TextEdit RemoveParameter(Node parameter)
    {
        if (parameter.TokenBefore.Is(","))
            return RemoveItem(parameter);
        var comma = parameter.TokenAfter;
        return comma.Is(",")
            ? RemoveAroundComments(parameter.FirstToken, comma, whole: parameter)
            : Fix.Remove(parameter);
    }

    /// <summary>Removes a run of tokens, but keeps each gap that has a comment, unless it is inside one node.</summary>
    private static TextEdit RemoveAroundComments(Token first, Token last, Node whole)
    {
        var kept = "";
        for (var token = first; token != last; token = token.TokenAfter)
        {
            var next = token.TokenAfter;
            var isInsideNode = whole.Contains(token) && whole.Contains(next);
            if (!isInsideNode && token.HasCommentsUntil(next))
                kept += token.TextUntil(next);
        }
        return Fix.Replace(first.Through(last), kept);
    }

    private static TextEdit? RemoveDeclarator(VariableDeclarator declarator)
    {
        var declaration = (VariableDeclaration)declarator.Parent!;
        var isLoopHead = declaration.Parent is Loop loop && loop.Body != declaration;
        var isOnly = declaration.Declarations.Length == 1;
        var lacksSemicolon = declarator.End == declaration.End;
        if (isLoopHead && (isOnly || lacksSemicolon))
            return null;
        if (!isOnly)
            return lacksSemicolon && declaration.TokenAfter.Exists ? null : RemoveItem(declarator);
        var isBody = declaration.Parent is Loop or IfStatement or WithStatement;
        return isBody ? Fix.Replace(declaration, ";") : RemoveDeclaration(declaration);
    }

    // A string could become a directive, and the statement before could run on into the one after.
    private static TextEdit? RemoveDeclaration(Node declaration)
    {
        var next = declaration.TokenAfter;
        var isSafe = !next.Exists || (next.Type != TokenType.String && EndsStatement(declaration.TokenBefore));
        return isSafe ? Fix.Remove(declaration) : null;
    }

    private static bool EndsStatement(Token token)
    {
        if (!token.Is("}"))
            return !token.Exists || token.Is(";") || token.Is("{");
        return token.Tree.NodeAt(token.Start) is SwitchStatement
            or BlockStatement { Parent: not (FunctionExpression or ArrowFunctionExpression) }
            or ClassBody { Parent: ClassDeclaration };
    }

    private static TextEdit RemoveImport(ImportBinding specifier, ImportDeclaration import) => (specifier, import.Specifiers) switch
    {
        (ImportSpecifier, [_]) => Fix.Remove(import),
        (ImportSpecifier, [ImportDefaultSpecifier first, _]) =>
            RemoveAroundComments(first.TokenAfter, import.Source.FindBefore("}"), whole: specifier),
        (_, [_]) => Fix.Remove(specifier.Start, import.Source.Start),
        _ => RemoveItem(specifier),
    };
}
