namespace Lint.Rules;

internal static class CommentFacts
{
    /// <summary>Whether a comment is for ESLint and not for people.</summary>
    public static bool IsLintDirective(this Token comment)
    {
        var text = JsChars.Trim(comment.Value);
        return text.StartsWith("eslint-") || (comment.Type == TokenType.Block
            && (text.StartsWith("eslint ") || text.StartsWith("global ") || text.StartsWith("globals ") || text.StartsWith("exported ")));
    }

    /// <summary>Whether a comment seems to be for some tool, which rules about comments' style leave alone.</summary>
    public static bool IsForTool(this Token comment)
    {
        var text = comment.Value.AsSpan().TrimStart(JsChars.Whitespace);
        return text.StartsWith("eslint") || text.StartsWith("jscs") || StartsWithWord(text, "jshint") || StartsWithWord(text, "jslint")
            || StartsWithWord(text, "istanbul") || StartsWithWord(text, "global") || StartsWithWord(text, "globals") || StartsWithWord(text, "exported");
    }

    private static bool StartsWithWord(ReadOnlySpan<char> text, string word) => text.StartsWith(word) && text.Length > word.Length && JsChars.IsWhitespace(text[word.Length]);
}
