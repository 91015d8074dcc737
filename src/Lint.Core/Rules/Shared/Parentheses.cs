namespace Lint.Rules;

internal static class Parentheses
{
    extension(Node node)
    {
        /// <summary>Whether any parentheses stand right around this, even those of a call or an <c>if</c>.</summary>
        public bool IsBetweenParens => node.TokenBefore.Is("(") && node.TokenAfter.Is(")");

        /// <summary>Whether this has parentheses of its own.</summary>
        public bool IsParenthesized => node.ParenCount > 0;

        /// <summary>
        /// How many pairs of parentheses stand around this, apart from those that its parent's syntax brings.
        /// </summary>
        public int ParenCount
        {
            get
            {
                var count = 0;
                Token open = node.TokenBefore, close = node.TokenAfter;
                while (open.Is("(") && close.Is(")") && open != SyntaxParen(node))
                    (open, close, count) = (open.TokenBefore, close.TokenAfter, count + 1);
                return count;
            }
        }

        /// <summary>The range with all the pairs of parentheses that stand right around it.</summary>
        public TextSpan SpanWithParens
        {
            get
            {
                SyntaxElement first = node, last = node;
                while (first.TokenBefore.Is("(") && last.TokenAfter.Is(")"))
                    (first, last) = (first.TokenBefore, last.TokenAfter);
                return first.Through(last);
            }
        }

        public string TextWithParens => node.Tree.Source.Slice(node.SpanWithParens);
    }

    private static Token? SyntaxParen(Node node) => node.Parent switch
    {
        Invocation { Arguments: [var only] } call when only == node =>
            (call.TypeArguments ?? call.Callee).FindAfter("("),
        DoWhileStatement loop when loop.Test == node => loop.Body.FindAfter("("),
        IfStatement or WhileStatement or SwitchStatement or WithStatement or ImportExpression or CatchClause =>
            node.Parent.FirstToken.TokenAfter,
        _ => null,
    };
}
