namespace Lint.Rules;

internal static class CommentFacts
{
    private static readonly string[] DirectiveLabels = ["eslint ", "global ", "globals ", "exported "];
    private static readonly string[] ToolWords = ["jshint", "jslint", "istanbul", "global", "globals", "exported"];

    /// <summary>Whether a comment is for ESLint and not for people.</summary>
    public static bool IsLintDirective(this Token comment)
    {
        var text = JsChars.Trim(comment.Value);
        if (text.StartsWith("eslint-"))
            return true;
        foreach (var label in comment.Type == TokenType.Block ? DirectiveLabels : [])
        {
            if (text.StartsWith(label))
                return true;
        }
        return false;
    }

    /// <summary>Whether a comment seems to be for some tool, which rules about comments' style leave alone.</summary>
    public static bool IsForTool(this Token comment)
    {
        var text = comment.Value.AsSpan().TrimStart(JsChars.Whitespace);
        foreach (var word in ToolWords)
        {
            if (text.StartsWith(word) && text.Length > word.Length && JsChars.IsWhitespace(text[word.Length]))
                return true;
        }
        return text.StartsWith("eslint") || text.StartsWith("jscs");
    }
}
