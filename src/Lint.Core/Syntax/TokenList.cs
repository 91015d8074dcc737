namespace Lint.Syntax;

/// <summary>A file's tokens and comments in one list, with an edge token at either end.</summary>
internal sealed class TokenList
{
    private const int PageBits = 5;

    private readonly SyntaxTree tree;
    private readonly RawToken[] raw;

    // In pages, since most runs look at the tokens of only a few places.
    private readonly Token?[]?[] pages;
    private Token[]? comments;
    private int lastFound = 1;

    public TokenList(SyntaxTree tree, ReadOnlySpan<RawToken> items)
    {
        this.tree = tree;
        raw = GC.AllocateUninitializedArray<RawToken>(items.Length + 2);
        pages = new Token?[]?[(raw.Length >> PageBits) + 1];
        raw[0] = new(0, 0, TokenType.Edge);
        items.CopyTo(raw.AsSpan(1));
        raw[^1] = new(tree.Text.Length, tree.Text.Length, TokenType.Edge);
    }

    /// <summary>Includes the two edges.</summary>
    public ReadOnlySpan<RawToken> Raw => raw;

    public Token[] Comments => comments ??= [.. Collect(0, raw.Length, comments: true)];

    /// <summary>All tokens, without comments.</summary>
    public List<Token> Code => field ??= Collect(1, raw.Length - 1, comments: false);

    public List<Token> CodeAndComments =>
        field ??= [.. Enumerable.Range(1, raw.Length - 2).Select(index => this[index])];

    public Token this[int index] =>
        (pages[index >> PageBits] ??= new Token?[1 << PageBits])[index & ((1 << PageBits) - 1)] ??= Create(index);

    /// <summary>The index of the first token or comment that starts at or after an offset.</summary>
    public int IndexAt(int offset)
    {
        // Rules mostly ask about the same place again and again.
        if (raw[lastFound].Start >= offset && raw[lastFound - 1].Start < offset)
            return lastFound;
        int low = 1, high = raw.Length - 1;
        while (low < high)
        {
            var middle = (low + high) >> 1;
            if (raw[middle].Start < offset)
                low = middle + 1;
            else
                high = middle;
        }
        return lastFound = low;
    }

    /// <summary>The token or comment that covers an offset.</summary>
    public Token? ItemCovering(int offset) =>
        IndexAt(offset + 1) - 1 is var index && raw[index].End > offset ? this[index] : null;

    public Token TokenFrom(int index) => this[SkipComments(index)];

    public int SkipComments(int index)
    {
        while (raw[index].IsComment)
            index++;
        return index;
    }

    public Token TokenUpTo(int index)
    {
        while (raw[index].IsComment)
            index--;
        return this[index];
    }

    /// <summary>Either the comments or the tokens in a range of indexes.</summary>
    public List<Token> Collect(int first, int end, bool comments)
    {
        var found = new List<Token>();
        for (var index = first; index < end; index++)
        {
            if (raw[index].IsComment == comments)
                found.Add(this[index]);
        }
        return found;
    }

    /// <summary>The punctuators that are this one character.</summary>
    public IEnumerable<Token> Punctuators(char character)
    {
        for (var index = 1; index < raw.Length - 1; index++)
        {
            if (raw[index].Type == TokenType.Punctuator && raw[index].End - raw[index].Start == 1 && tree.Text[raw[index].Start] == character)
                yield return this[index];
        }
    }

    /// <summary>The place in <see cref="Comments"/> of the first that starts at or after an offset.</summary>
    public int CommentIndexAt(int offset)
    {
        var all = Comments;
        int low = 0, high = all.Length;
        while (low < high)
        {
            var middle = (low + high) >> 1;
            if (all[middle].Start < offset)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    private Token Create(int index) =>
        new(raw[index].Type, index) { Start = raw[index].Start, End = raw[index].End, Tree = tree };
}
