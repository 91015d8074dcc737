namespace Lint.Rules.Core;

/// <summary>For each token and comment, the token that its indentation is measured from, and by how much.</summary>
internal sealed class IndentPlan
{
    private readonly SyntaxTree tree;
    private readonly char unit;
    private readonly int size;
    private readonly Anchor[] anchors;
    private readonly int[] alignedWith;
    private readonly string?[] wanted;
    private readonly int[] firstOnLine;
    private readonly int[] blankLinesUpTo;

    public IndentPlan(SyntaxTree tree, char unit, int size)
    {
        (this.tree, this.unit, this.size) = (tree, unit, size);
        var raw = tree.Tokens.Raw;
        anchors = new Anchor[raw.Length];
        alignedWith = new int[raw.Length];
        wanted = new string?[raw.Length];
        firstOnLine = new int[tree.Source.LineCount + 1];
        for (var index = raw.Length - 2; index > 0; index--)
        {
            int first = tree.Source.LineOf(raw[index].Start), last = tree.Source.LineOf(raw[index].End);
            firstOnLine[first] = index;
            if (last != first && !JsChars.IsBlank(tree.Text.AsSpan(tree.Source.LineStart(last)..raw[index].End)))
                firstOnLine[last] = index;
        }
        blankLinesUpTo = new int[firstOnLine.Length];
        for (var line = 1; line < firstOnLine.Length; line++)
            blankLinesUpTo[line] = blankLinesUpTo[line - 1] + (firstOnLine[line] == 0 ? 1 : 0);
    }

    /// <summary>The first token or comment with text on a line, which may have started on an earlier one.</summary>
    public Token? FirstOnLine(int line) => firstOnLine[line] == 0 ? null : tree.Tokens[firstOnLine[line]];

    public bool StartsLine(Token token) => firstOnLine[token.Line] == token.Index;

    /// <summary>As in ESLint, the inner lines of a block comment count as blank.</summary>
    public bool HasBlankLineBetween(Token upper, Token lower) =>
        blankLinesUpTo[lower.Line - 1] > blankLinesUpTo[upper.EndLine];

    public void Set(Token token, Token? from, int levels)
    {
        if (token != from)
            anchors[token.Index] = new(from?.Index ?? 0, levels, false);
    }

    /// <param name="evenOnSameLine">Levels usually count only from a token on an earlier line.</param>
    public void Set(TextSpan span, Token? from, int levels, bool evenOnSameLine = false)
    {
        var (source, first) = (from?.Index ?? 0, tree.Tokens.IndexAt(span.Start));
        var own = anchors[source];
        var count = Math.Max(0, tree.Tokens.IndexAt(span.End) - first);
        anchors.AsSpan(first, count).Fill(new(source, levels, evenOnSameLine));
        anchors[source] = own;
    }

    /// <summary>Puts a token in the column of another.</summary>
    public void Align(Token token, Token with) => alignedWith[token.Index] = with.Index;

    /// <summary>Accepts whatever indentation a token has, if it starts a line.</summary>
    public void Accept(Token token)
    {
        if (StartsLine(token))
            wanted[token.Index] = token.LinePrefix().ToString();
    }

    /// <summary>The tokens in a range of indexes that are measured from outside it.</summary>
    public IEnumerable<Token> AnchoredOutside(int first, int last) =>
        from index in Enumerable.Range(first, Math.Max(0, last - first + 1))
        where anchors[index].From < first || anchors[index].From > last
        select tree.Tokens[index];

    public string IndentOf(Token token)
    {
        if (wanted[token.Index] is { } known)
            return known;
        // Ends a cycle of anchors, which unusual syntax could make.
        wanted[token.Index] = "";
        if (alignedWith[token.Index] != 0)
        {
            var model = tree.Tokens[alignedWith[token.Index]];
            var leader = FirstOnLine(model.Line)!;
            return wanted[token.Index] = IndentOf(leader) + new string(unit, Math.Max(0, model.Column - leader.Column));
        }
        var (source, levels, evenOnSameLine) = anchors[token.Index];
        var from = source == 0 ? null : tree.Tokens[source];
        var counts = from is null || evenOnSameLine || from.Line != token.Line || IsTextOnNextLine(token);
        var inherited = from is null ? "" : IndentOf(from);
        return wanted[token.Index] = counts ? inherited + new string(unit, levels * size) : inherited;
    }

    private static bool IsTextOnNextLine(Token token) =>
        token.Type == TokenType.JSXText && token.Chars[..^token.Chars.TrimStart().Length].Contains('\n');

    private readonly record struct Anchor(int From, int Levels, bool EvenOnSameLine);
}
