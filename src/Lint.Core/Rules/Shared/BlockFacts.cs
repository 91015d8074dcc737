namespace Lint.Rules;

/// <summary>What conditions and blocks mean for the statements around them.</summary>
internal static class BlockFacts
{
    extension(Node node)
    {
        /// <summary>Whether this is the test of an <c>if</c>, a loop or <c>?:</c>.</summary>
        public bool IsCondition => node == node.Parent switch
        {
            IfStatement parent => parent.Test,
            WhileStatement parent => parent.Test,
            DoWhileStatement parent => parent.Test,
            ForStatement parent => parent.Test,
            ConditionalExpression parent => parent.Test,
            _ => null,
        };

        public bool IsLexicalDeclaration =>
            node is FunctionDeclaration or ClassDeclaration or VariableDeclaration { Kind: not "var" };
    }

    extension(BlockStatement block)
    {
        /// <summary>Whether a block of one statement would mean something else without its braces.</summary>
        public bool NeedsBraces =>
            block.Body[0].IsLexicalDeclaration || (EndsInOpenIf(block.Body[0]) && block.TokenAfter.Is("else"));
    }

    private static bool EndsInOpenIf(Node statement) => statement switch
    {
        IfStatement branch => branch.Alternate is null || EndsInOpenIf(branch.Alternate),
        Loop loop and not DoWhileStatement => EndsInOpenIf(loop.Body),
        LabeledStatement labeled => EndsInOpenIf(labeled.Body),
        WithStatement with => EndsInOpenIf(with.Body),
        _ => false,
    };
}
