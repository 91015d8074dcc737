namespace Lint.Rules.Core;

internal static class GapFixes
{
    /// <summary>Removes the white space between two tokens, unless a line comment needs its line break.</summary>
    public static TextEdit? WithOnlyComments(this Gap gap)
    {
        var comments = gap.Right.CommentsBefore;
        var hasLineComment = comments.Exists(comment => comment.Type == TokenType.Line);
        return hasLineComment ? null : Fix.Replace(gap.Span, string.Concat(comments));
    }
}
