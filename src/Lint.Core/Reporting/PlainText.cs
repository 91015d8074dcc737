namespace Lint.Reporting;

internal static class PlainText
{
    /// <summary>
    /// Makes users' text safe for one line of a log, where a terminal or a CI agent looks for commands.
    /// </summary>
    public static string OneLine(string text)
    {
        foreach (var c in text)
        {
            if (IsControl(c) || c == '#')
                return Clean(text);
        }
        return text;
    }

    /// <summary>What a script wrote to its console, line by line, with none that reads as a command.</summary>
    public static IEnumerable<string> Lines(string text) => text.TrimEnd('\r', '\n').Split('\n')
        .Select(line => OneLine(line.TrimEnd('\r')))
        .Select(line => line.AsSpan().TrimStart().StartsWith("::") ? "> " + line : line);

    private static string Clean(string text) => string
        .Concat(text.Replace("\r\n", "\n", StringComparison.Ordinal).Select(c => IsControl(c) ? ' ' : c))
        .Replace("##vso[", "## vso[", StringComparison.OrdinalIgnoreCase)
        .Replace("##[", "## [", StringComparison.Ordinal);

    private static bool IsControl(char c) => char.IsControl(c) || c is '\u2028' or '\u2029';
}
