using System.Text;

namespace Lint.Configuration;

/// <summary>Patterns in the syntax of .gitignore, which .eslintignore and <c>ignorePatterns</c> use too.</summary>
internal static class GitIgnore
{
    public static IEnumerable<string> ReadLines(string text) =>
        text.Split('\r', '\n').Where(line => line.Trim().Length > 0 && line[0] != '#');

    public static ConfigEntry ToEntry(
        string name, string? file, string basePath, IEnumerable<string> patterns, bool atAnyDepth = false) =>
        new(name, file, DataObject.Empty)
        {
            IsGlobalIgnore = true,
            BasePath = PathStyle.Current.Split(basePath),
            Ignores = [.. patterns.Select(pattern => new GitIgnorePattern(pattern, atAnyDepth))],
        };

    public static string ToMinimatch(string pattern)
    {
        var negation = pattern.StartsWith('!') ? "!" : "";
        var body = pattern[negation.Length..].TrimEnd();
        if (body is "" or "**" or "/**" or "**/")
            return negation + body;

        // Without a slash before its end, a pattern matches at any depth.
        var result = new StringBuilder(negation).Append(body.AsSpan(0, body.Length - 1).Contains('/') ? "" : "**/");
        for (var i = body[0] == '/' ? 1 : 0; i < body.Length; i++)
        {
            if (body[i] is '{' or '(')
                result.Append('\\');
            else if (body[i] == '\\' && i + 1 < body.Length)
                result.Append(body[i++]);
            result.Append(body[i]);
        }
        return result.Append(body.EndsWith("/**", StringComparison.Ordinal) ? "/*" : "").ToString();
    }
}
