namespace Lint.Rules;

/// <summary>
/// Keeps the tokens on either side of each end of an edit apart. Two that could not stand in a row with a space between
/// them, such as <c>||</c> and <c>=</c>, are meant to become one.
/// </summary>
internal static class TokenSeams
{
    private const string HtmlComment = "<!--";

    // Enough to see the longest word that can follow a regular expression.
    private const int Lookahead = 12;

    /// <summary>Takes edits in order, and gives one for each run of them that touch.</summary>
    public static List<TextEdit> KeepApart(SyntaxTree tree, List<TextEdit> edits)
    {
        var runs = new List<TextEdit>();
        for (int first = 0, next = 1; first < edits.Count; first = next++)
        {
            while (next < edits.Count && edits[next].Start == edits[next - 1].End)
                next++;
            runs.Add(Join(tree, edits[first..next]));
        }
        return runs;
    }

    private static TextEdit Join(SyntaxTree tree, List<TextEdit> run)
    {
        var (start, end) = (run[0].Start, run[^1].End);
        var pieces = run.Select(edit => edit.Text).Where(text => text != "").ToList();
        var (before, after) = (tree.Tokens.ItemCovering(start - 1), tree.Tokens.ItemCovering(end));
        var startsInText = before?.End > start || before?.Type == TokenType.JSXText;
        var endsInText = after?.Start < end || after?.Type == TokenType.JSXText;
        if (startsInText && endsInText)
            return new(start, end, string.Concat(pieces));

        var following = tree.Text[end..Math.Min(end + Lookahead, tree.Text.Length)];
        var preceding = tree.Text[Math.Max(0, start - HtmlComment.Length)..start];
        var joined = "";
        for (var i = 0; i <= pieces.Count; i++)
        {
            var isInText = (startsInText && i == 0) || (endsInText && i == pieces.Count);
            var right = string.Concat(pieces.Skip(i)) + following;
            if (!isInText)
                joined += SeparatorAfter(before, preceding, joined, right, tree);
            joined += pieces.ElementAtOrDefault(i);
        }
        return new(start, end, joined);
    }

    /// <summary>What must follow the new text so far, or, while there is none, the token before it.</summary>
    private static string SeparatorAfter(Token? before, string preceding, string written, string right, SyntaxTree tree)
    {
        var left = preceding + written;
        if (left == "" || right == "" || JsChars.IsLineBreak(right[0]))
            return "";
        var endsInComment = written == "" ? before?.Type == TokenType.Line : EndsInLineComment(written, tree);
        if (endsInComment)
            return HasCodeOnFirstLine(right) ? "\n" : "";
        if (OpensHtmlComment(left, right))
            return " ";
        if (!MayJoin(left[^1], right[0]))
            return "";
        var (type, text) = written == ""
            ? (before?.Type ?? TokenType.Edge, before?.Text ?? "")
            : Adjacency.LastToken(written);
        return Joins(type, text, right) ? " " : "";
    }

    // What lies beyond the lookahead may be code.
    private static bool HasCodeOnFirstLine(string text) => text.AsSpan().IndexOfAny(SourceText.LineBreaks) switch
    {
        < 0 => !JsChars.IsBlank(text) || text.Length >= Lookahead,
        var end => !JsChars.IsBlank(text.AsSpan(0, end)),
    };

    // Only a comment of the file counts, since the slashes may as well be in JSX text.
    private static bool EndsInLineComment(string code, SyntaxTree tree) =>
        code.Contains("//", StringComparison.Ordinal)
        && Adjacency.LastToken(code) is (TokenType.Line, var comment)
        && code.EndsWith(comment, StringComparison.Ordinal)
        && Array.Exists(tree.Comments, known => known.Chars.SequenceEqual(comment));

    private static bool OpensHtmlComment(string left, string right) =>
        (left[^1] == '<' && right.StartsWith("!--", StringComparison.Ordinal))
        || (left.EndsWith("<!", StringComparison.Ordinal) && right.StartsWith("--", StringComparison.Ordinal));

    private static bool MayJoin(char left, char right) =>
        (IsInWord(left) || left is '.' or '/' or '+' or '-' or '!' or '}')
        && (IsInWord(right) || right is '.' or '/' or '+' or '-' or '=');

    private static bool Joins(TokenType type, string left, string right) => type switch
    {
        TokenType.Punctuator => (left, right[0]) is ("+", '+') or ("-", '-') or ("/", '/') or ("!", '='),
        TokenType.RegularExpression => StartsWithInfixWord(right),
        TokenType.Numeric when right[0] == '.' => ExpressionFacts.IsDecimalDigits(left) && !StartsWithFraction(right),
        TokenType.Numeric => IsInWord(right[0]) && !char.IsAsciiDigit(right[0]),
        TokenType.Identifier or TokenType.Keyword or TokenType.Boolean or TokenType.Null
            or TokenType.PrivateIdentifier or TokenType.JSXIdentifier => IsInWord(right[0]),
        _ => false,
    };

    private static bool IsInWord(char c) => JsChars.IsNamePart(c) || c == '\\' || char.IsSurrogate(c);

    private static bool StartsWithFraction(string code) => code is ['.', >= '0' and <= '9', ..];

    // Other letters after a regular expression are new flags.
    private static bool StartsWithInfixWord(string code) =>
        string.Concat(code.TakeWhile(char.IsAsciiLetter)) is "in" or "instanceof" or "of" or "as" or "satisfies";
}
