namespace Lint.Rules;

/// <summary>The comma-separated lists of the syntax, for layout rules that treat them alike.</summary>
internal static class ListFacts
{
    extension(Node node)
    {
        /// <summary>
        /// The items of an array, object, call, parameter list, declaration, import or export. A hole is null.
        /// </summary>
        public Node?[] Items => node switch
        {
            ArrayExpression array => array.Elements,
            ArrayPattern array => array.Elements,
            ObjectExpression literal => literal.Properties,
            ObjectPattern pattern => pattern.Properties,
            Invocation call => call.Arguments,
            Function function => function.Params,
            VariableDeclaration declaration => declaration.Declarations,
            ImportDeclaration import => import.Specifiers,
            ExportNamedDeclaration export => export.Specifiers,
            _ => [],
        };
    }

    /// <summary>Whether <c>new</c> has an argument list, even an empty one.</summary>
    public static bool HasArgumentList(this NewExpression node)
    {
        // In "new (make())" the parentheses at the end are the callee's.
        var endsInEmptyList = node.LastToken.Is(")") && node.LastToken.TokenBefore.Is("(");
        return node.Arguments.Length > 0 || (endsInEmptyList && node.Callee.End < node.End);
    }
}
