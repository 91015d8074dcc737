namespace Lint.Syntax;

/// <summary>A node, a token or a comment. Lines are 1-based and columns 0-based.</summary>
internal abstract class SyntaxElement
{
    public int Start { get; set; }

    public int End { get; set; }

    public SyntaxTree Tree { get; set; } = null!;

    public TextSpan Span => new(Start, End);

    public int Length => End - Start;

    public string Text => Tree.Text[Start..End];

    public ReadOnlySpan<char> Chars => Tree.Text.AsSpan(Start, End - Start);

    public int Line => Tree.Source.LineOf(Start);

    public int EndLine => Tree.Source.LineOf(End);

    public int Column => Tree.Source.PositionOf(Start).Column;

    public int EndColumn => Tree.Source.PositionOf(End).Column;

    public bool IsMultiline => Line != EndLine;

    public Token FirstToken => Tree.Tokens.TokenFrom(FirstItemIndex);

    public Token LastToken => Tree.Tokens.TokenUpTo(NextItemIndex - 1);

    /// <summary>
    /// Skips comments. At the edge of the file it is a token that does not <see cref="Token.Exists"/>.
    /// </summary>
    public Token TokenBefore => Tree.Tokens.TokenUpTo(FirstItemIndex - 1);

    public Token TokenAfter => Tree.Tokens.TokenFrom(NextItemIndex);

    /// <summary>The token or comment just before.</summary>
    public Token ItemBefore => Tree.Tokens[FirstItemIndex - 1];

    public Token ItemAfter => Tree.Tokens[NextItemIndex];

    /// <summary>The tokens inside, without comments.</summary>
    public List<Token> Tokens => Tree.Tokens.Collect(FirstItemIndex, NextItemIndex, comments: false);

    public List<Token> CommentsInside => Tree.Tokens.Collect(FirstItemIndex, NextItemIndex, comments: true);

    /// <summary>The comments between the token before and this.</summary>
    public List<Token> CommentsBefore => Tree.Tokens.Collect(TokenBefore.Index + 1, FirstItemIndex, comments: true);

    public List<Token> CommentsAfter => Tree.Tokens.Collect(NextItemIndex, TokenAfter.Index, comments: true);

    public bool HasComments => Tree.HasComments(Start, End);

    protected virtual int FirstItemIndex => Tree.Tokens.IndexAt(Start);

    protected virtual int NextItemIndex => Tree.Tokens.IndexAt(End);

    public bool Contains(SyntaxElement other) => Start <= other.Start && other.End <= End;

    /// <summary>Whether this ends on the line where a later element starts.</summary>
    public bool OnSameLine(SyntaxElement next) =>
        End <= next.Start ? !Tree.Source.HasLineBreak(End, next.Start) : EndLine == next.Line;

    public bool HasCommentsUntil(SyntaxElement next) => Tree.HasComments(End, next.Start);

    /// <summary>Whether white space outside comments lies between this and a later element.</summary>
    public bool HasSpaceUntil(SyntaxElement next)
    {
        var end = End;
        for (var item = ItemAfter; item.Exists && item.Start < next.Start; item = item.ItemAfter)
        {
            if (item.Start > end)
                return true;
            end = item.End;
        }
        return next.Start > end;
    }

    /// <summary>The range between this and a later element.</summary>
    public TextSpan Until(SyntaxElement next) => new(End, next.Start);

    /// <summary>The range from the start of this to the end of a later element.</summary>
    public TextSpan Through(SyntaxElement last) => new(Start, last.End);

    public string TextUntil(SyntaxElement next) => Tree.Text[End..next.Start];

    /// <summary>The nearest later token with this text, or the edge of the file.</summary>
    public Token FindAfter(string text)
    {
        var token = TokenAfter;
        while (token.Exists && !token.Is(text))
            token = token.TokenAfter;
        return token;
    }

    public Token FindBefore(string text)
    {
        var token = TokenBefore;
        while (token.Exists && !token.Is(text))
            token = token.TokenBefore;
        return token;
    }

    /// <summary>The first token from the start of this on that has this text.</summary>
    public Token FindToken(string text) => FirstToken is var first && first.Is(text) ? first : first.FindAfter(text);

    /// <summary>The first later token that is not <c>)</c>.</summary>
    public Token TokenAfterParens
    {
        get
        {
            var token = TokenAfter;
            while (token.Is(")"))
                token = token.TokenAfter;
            return token;
        }
    }

    /// <summary>The first earlier token that is not <c>(</c>.</summary>
    public Token TokenBeforeParens
    {
        get
        {
            var token = TokenBefore;
            while (token.Is("("))
                token = token.TokenBefore;
            return token;
        }
    }
}
