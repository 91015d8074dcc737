namespace Lint.Rules.Core;

/// <summary>Tells which lines count towards a limit on lines.</summary>
internal sealed class LineCounter(SyntaxTree tree, bool skipsBlank, bool skipsComments)
{
    private readonly HashSet<int> commentLines = skipsComments ? [.. tree.Comments.SelectMany(OwnLines)] : [];

    public bool Counts(int line) =>
        !commentLines.Contains(line) && !(skipsBlank && JsChars.IsBlank(tree.Source.Line(line)));

    /// <summary>The lines of a comment that it does not share with code.</summary>
    private static IEnumerable<int> OwnLines(Token comment)
    {
        var followsCode = comment.TokenBefore.Exists && comment.TokenBefore.OnSameLine(comment);
        var precedesCode = comment.TokenAfter.Exists && comment.OnSameLine(comment.TokenAfter);
        var first = followsCode ? comment.Line + 1 : comment.Line;
        var last = precedesCode ? comment.EndLine - 1 : comment.EndLine;
        return Enumerable.Range(first, Math.Max(0, last - first + 1));
    }
}
