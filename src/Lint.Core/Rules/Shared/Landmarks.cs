namespace Lint.Rules;

/// <summary>Tokens of a statement that layout rules measure from.</summary>
internal static class Landmarks
{
    extension(Node node)
    {
        /// <summary>Of a block, a class body, a static block or a switch.</summary>
        public Token OpeningBrace =>
            node is SwitchStatement choice ? choice.Discriminant.FindAfter("{") : node.FindToken("{");

        public Token LastTokenBeforeSemicolon => node.LastToken is var last && last.Is(";") && last.Start > node.Start ? last.TokenBefore : last;

        /// <summary>The last token, unless that is a semicolon on a later line.</summary>
        public Token EndOnLastCodeLine =>
            node.LastTokenBeforeSemicolon.EndLine < node.LastToken.Line ? node.LastTokenBeforeSemicolon : node.LastToken;

        /// <summary>
        /// The last token, unless that is a semicolon that leads the next statement's line, as in <c>;[a] = b</c>.
        /// </summary>
        public Token VisibleEnd => Gap.After(node).IsOnOneLine ? node.EndOnLastCodeLine : node.LastToken;
    }

    extension(SwitchCase node)
    {
        public Token Colon => node.Test?.FindAfter(":") ?? node.FirstToken.TokenAfter;
    }

    /// <summary>
    /// The last of the tokens and comments that run on from a token without a line break, short of a later element.
    /// </summary>
    public static Token LastOnLineBefore(this Token token, SyntaxElement limit)
    {
        while (token.ItemAfter.Start < limit.Start && token.OnSameLine(token.ItemAfter))
            token = token.ItemAfter;
        return token;
    }
}
