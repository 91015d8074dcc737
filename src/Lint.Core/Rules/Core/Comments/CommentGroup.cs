namespace Lint.Rules.Core;

/// <summary>A block comment or a run of line comments, and its text in each style.</summary>
internal sealed class CommentGroup(List<Token> comments)
{
    public Token First => comments[0];

    public int Count => comments.Count;

    public TextSpan Span => First.Through(comments[^1]);

    public string Indent => First.LinePrefix().ToString();

    /// <summary>The lines of the first comment, without its delimiters.</summary>
    public string[] RawLines => field ??= LineFacts.SplitLines(First.Value);

    public bool IsBlock => First.Type == TokenType.Block;

    public bool IsStarred => IsBlock && JsChars.IsBlank(RawLines[0]) && HasEmptyEnd && RawLines.Skip(1).SkipLast(1).All(line => StartsWithStar(line));

    public bool IsJSDoc => IsBlock && RawLines[0].TrimEnd() == "*" && HasEmptyEnd && RawLines.Skip(1).SkipLast(1).All(line => LeadingSpace(line).Contains(' '));

    public bool HasEmptyEnd => JsChars.IsBlank(RawLines[^1]);

    public static List<CommentGroup> In(SyntaxTree tree)
    {
        var groups = new List<List<Token>>();
        foreach (var comment in tree.Comments.Where(comment => comment.Type != TokenType.Shebang && !comment.IsForTool() && !comment.FollowsOnLine()))
        {
            if (comment.Type == TokenType.Line && groups is [.., [.., { Type: TokenType.Line } last] run] && last == comment.ItemBefore && last.Line + 1 == comment.Line)
                run.Add(comment);
            else
                groups.Add([comment]);
        }
        return [.. groups.Where(group => group.Count > 1 || group[0].IsMultiline).Select(group => new CommentGroup(group))];
    }

    public static string LeadingSpace(string line) => line[..^line.AsSpan().TrimStart(JsChars.Whitespace).Length];

    public static bool StartsWithStar(string line) => line.AsSpan().TrimStart(JsChars.Whitespace) is ['*', ..];

    /// <summary>The text, without what only belongs to its style.</summary>
    public List<string> Lines()
    {
        if (!IsBlock)
            return WithoutSharedSpace([.. comments.Select(comment => comment.Value)]);
        if (IsStarred)
            return WithoutSharedSpace([.. RawLines[1..^1].Select(line => line[(LeadingSpace(line).Length + 1)..])]);
        var lines = RawLines.Select(line => JsChars.IsBlank(line) ? "" : line).ToList();
        // Text is measured from where it would start after "/* ", or from the line that starts furthest left.
        var margin = lines.Skip(1).Where(line => line != "").Select(line => PrefixOf(line).Length).Append(Indent.Length + 3).Min();
        return lines.ConvertAll(line => line[(PrefixOf(line).Length > Indent.Length + 3 ? margin : PrefixOf(line).Length)..]);
    }

    public string AsStarred(IEnumerable<string> lines) => $"/*\n{string.Join('\n', lines.Select(line => $"{Indent} * {line}"))}\n{Indent} */";

    public string AsBare(IEnumerable<string> lines) => $"/* {string.Join($"\n{Indent}   ", lines)} */";

    public string AsLines(IEnumerable<string> lines) => string.Join($"\n{Indent}", lines.Select(line => "// " + line));

    /// <summary>The white space at the start of a line, with one star in it if there is one.</summary>
    public static string PrefixOf(string line)
    {
        var length = LeadingSpace(line).Length;
        return line[..(line.AsSpan(length) is ['*', ..] ? length + 1 + LeadingSpace(line[(length + 1)..]).Length : length)];
    }

    private static List<string> WithoutSharedSpace(List<string> lines) =>
        lines.TrueForAll(line => JsChars.IsBlank(line) || line[0] == ' ') ? lines.ConvertAll(line => line.StartsWith(' ') ? line[1..] : line) : lines;
}
