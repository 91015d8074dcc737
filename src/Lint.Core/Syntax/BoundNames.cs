namespace Lint.Syntax;

internal static class BoundNames
{
    /// <summary>The names that a pattern, a parameter or a declaration binds, in source order.</summary>
    public static List<Identifier> Of(Node? node)
    {
        var names = new List<Identifier>(2);
        Collect(node, names);
        return names;
    }

    private static void Collect(Node? node, List<Identifier> names)
    {
        if (node is Identifier name)
        {
            names.Add(name);
            return;
        }
        Node?[] parts = node switch
        {
            ArrayPattern array => array.Elements,
            ObjectPattern pattern => pattern.Properties,
            Property property => [property.Value],
            AssignmentPattern assignment => [assignment.Left],
            RestElement rest => [rest.Argument],
            TSParameterProperty parameter => [parameter.Parameter],
            VariableDeclaration declaration => declaration.Declarations,
            VariableDeclarator declarator => [declarator.Id],
            FunctionDeclaration function => [function.Id],
            ClassDeclaration type => [type.Id],
            _ => [],
        };
        foreach (var part in parts)
            Collect(part, names);
    }
}
