namespace Lint.Syntax.Parsing;

/// <summary>Finds variables and labels with a name that is reserved where they stand.</summary>
internal static class NameErrors
{
    public static void Check(Identifier node, ParserOptions options)
    {
        var name = node.Name;
        var suspect = name is "await" or "eval" or "arguments" || ReservedWords.IsReservedInStrictCode(name)
            || (options.EcmaVersion == 3 && !options.AllowReserved && ReservedWords.IsReservedInES3(name));
        if (suspect && !IsPropertyName(node) && IsReserved(node, options))
        {
            var message = name == "await"
                ? "'await' can be used only in an async function or at the top of a module."
                : $"'{name}' is reserved here. Choose another name.";
            throw new SyntaxException(message, node.Start);
        }
    }

    private static bool IsPropertyName(Identifier node) => node.Parent switch
    {
        MemberExpression member => member.Property == node && !member.Computed,
        KeyedMember member => member.Key == node && !member.Computed,
        ImportSpecifier specifier => specifier.Imported == node,
        ExportSpecifier or ExportAllDeclaration or ImportAttribute => true,
        _ => false,
    };

    private static bool IsReserved(Identifier node, ParserOptions options)
    {
        // A declaration's name belongs to the code around it.
        var from = node.Parent is FunctionDeclaration declaration && declaration.Id == node ? declaration : (Node)node;
        var owner = EarlyErrors.FunctionOrInitializer(from, throughArrows: false);
        return node.Name switch
        {
            "await" => options.SourceType == SourceType.Module || owner is Function { Async: true } or StaticBlock,
            "arguments" when EarlyErrors.FunctionOrInitializer(node, throughArrows: true) is StaticBlock or ClassField => true,
            "eval" or "arguments" => IsBoundOrAssigned(node) && node.IsStrictCode(),
            "yield" when owner is Function { Generator: true } => true,
            "let" when node.Parent is VariableDeclarator { Parent: VariableDeclaration { Kind: not "var" } } declarator
                && declarator.Id == node => true,
            "let" or "yield" => node.IsStrictCode(),
            _ => options.EcmaVersion == 3 || node.IsStrictCode(),
        };
    }

    private static bool IsBoundOrAssigned(Identifier node) => node.Parent switch
    {
        VariableDeclarator declarator => declarator.Id == node,
        AssignmentExpression assignment => assignment.Left == node,
        AssignmentPattern pattern => pattern.Left == node,
        ForEachLoop loop => loop.Left == node,
        Function function => function.Body != node,
        Class type => type.Id == node,
        Property property => property.Parent is ObjectPattern && property.Value == node,
        UpdateExpression or ArrayPattern or RestElement or CatchClause or ImportBinding => true,
        _ => false,
    };
}
