namespace Lint.Rules.Core;

/// <summary>A block comment or a run of line comments, and its text in each style.</summary>
internal sealed class CommentGroup(List<Token> comments)
{
    public Token First => comments[0];

    public TextSpan Span => First.Through(comments[^1]);

    public string Indent => First.LinePrefix().ToString();

    /// <summary>The lines of the first comment, without its delimiters.</summary>
    public string[] RawLines => field ??= LineFacts.SplitLines(First.Value);

    public bool IsBlock => First.Type == TokenType.Block;

    public bool IsStarred => IsBlock && JsChars.IsBlank(RawLines[0]) && HasEmptyEnd && InnerLines.All(StartsWithStar);

    public bool IsJSDoc =>
        IsBlock && RawLines[0].TrimEnd() == "*" && HasEmptyEnd
        && InnerLines.All(line => LeadingSpace(line).Contains(' '));

    public bool HasEmptyEnd => JsChars.IsBlank(RawLines[^1]);

    private IEnumerable<string> InnerLines => RawLines.Skip(1).SkipLast(1);

    public static List<CommentGroup> In(SyntaxTree tree)
    {
        var groups = new List<List<Token>>();
        foreach (var comment in tree.Comments)
        {
            if (comment.Type == TokenType.Shebang || comment.IsForTool() || comment.FollowsOnLine())
                continue;
            if (groups is [.., var run] && Continues(run[^1], comment))
                run.Add(comment);
            else
                groups.Add([comment]);
        }
        return [.. groups.Where(run => run.Count > 1 || run[0].IsMultiline).Select(run => new CommentGroup(run))];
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
        var usual = Indent.Length + "/* ".Length;
        var margin = lines.Skip(1).Where(line => line != "").Select(line => PrefixOf(line).Length).Append(usual).Min();
        return lines.ConvertAll(line => PrefixOf(line).Length > usual ? line[margin..] : line[PrefixOf(line).Length..]);
    }

    public string AsStarred(IEnumerable<string> lines) =>
        $"/*\n{string.Join('\n', lines.Select(line => $"{Indent} * {line}"))}\n{Indent} */";

    public string AsBare(IEnumerable<string> lines) => $"/* {string.Join($"\n{Indent}   ", lines)} */";

    public string AsLines(IEnumerable<string> lines) => string.Join($"\n{Indent}", lines.Select(line => "// " + line));

    /// <summary>The white space at the start of a line, with one star in it if there is one.</summary>
    public static string PrefixOf(string line)
    {
        var length = LeadingSpace(line).Length;
        if (StartsWithStar(line))
            length += 1 + LeadingSpace(line[(length + 1)..]).Length;
        return line[..length];
    }

    private static bool Continues(Token last, Token comment) =>
        last.Type == TokenType.Line
        && comment.Type == TokenType.Line
        && last == comment.ItemBefore
        && last.Line + 1 == comment.Line;

    private static List<string> WithoutSharedSpace(List<string> lines)
    {
        var allHaveSpace = lines.TrueForAll(line => JsChars.IsBlank(line) || line[0] == ' ');
        return allHaveSpace ? lines.ConvertAll(line => line.StartsWith(' ') ? line[1..] : line) : lines;
    }
}
