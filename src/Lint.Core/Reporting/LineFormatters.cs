namespace Lint.Reporting;

/// <summary>Formats with one line for each finding, which other tools pick out of a log.</summary>
internal static class LineFormatters
{
    public static void WriteMSBuild(Report report, TextWriter output)
    {
        foreach (var result in report.Results)
        {
            foreach (var message in result.Messages)
            {
                var end = message.EndLine is null ? "" : $",{message.EndLine},{message.EndColumn}";
                var place = message.Line > 0 ? $"({message.Line},{message.Column}{end})" : "";
                output.WriteLine(PlainText.OneLine(
                    $"{result.FilePath}{place}: {Level(message, "info")} {message.Code}: {message.Message}"));
            }
        }
    }

    public static void WriteGitHub(Report report, TextWriter output)
    {
        var root =
            report.Host.Variable("GITHUB_WORKSPACE") is { Length: > 0 } workspace ? workspace : report.WorkingDirectory;
        foreach (var result in report.Results)
        {
            foreach (var message in result.Messages)
                output.WriteLine(GitHubCommand(root, result.FilePath, message));
        }
    }

    public static string GitHubCommand(string root, string path, LintMessage message)
    {
        var file =
            Path.IsPathRooted(path) ? Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/') : path;

        // GitHub drops an annotation that has columns and more than one line.
        var place = message.Line < 1 ? ""
            : message.EndLine is null ? $",line={message.Line},col={message.Column}"
            : message.EndLine == message.Line
                ? $",line={message.Line},col={message.Column},endLine={message.EndLine},endColumn={message.EndColumn}"
            : $",line={message.Line},endLine={message.EndLine}";
        return $"::{Level(message, "notice")} file={Property(file)}{place},title={Property(message.Code)}::{Data(message.Message)}";
    }

    private static string Level(LintMessage message, string ofHint) =>
        message.Severity == LintSeverity.None ? ofHint : message.SeverityName;

    private static string Data(string text) => PlainText.OneLine(text
        .Replace("%", "%25", StringComparison.Ordinal)
        .Replace("\r", "%0D", StringComparison.Ordinal)
        .Replace("\n", "%0A", StringComparison.Ordinal));

    private static string Property(string text) =>
        Data(text).Replace(":", "%3A", StringComparison.Ordinal).Replace(",", "%2C", StringComparison.Ordinal);
}
