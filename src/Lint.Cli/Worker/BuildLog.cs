using Lint.Protocol;

namespace Lint.Cli;

/// <summary>Turns findings into entries for MSBuild's log. Thread-safe.</summary>
internal sealed class BuildLog(List<LogEntry> entries)
{
    /// <summary>Where GitHub Actions has the repository, if the build is to write annotations.</summary>
    public string? GitHubWorkspace { get; set; }

    public void Text(LogLevel level, string text)
    {
        foreach (var line in PlainText.Lines(text))
            Add(new LogEntry(level, line));
    }

    public void Failure(LintException error)
    {
        var message = LintMessage.ForFile(error.Code, LintSeverity.Error, error.Message);
        Finding(error.FilePath, message with { Line = error.Line, Column = error.Column });
    }

    public void Finding(string? path, LintMessage message, RuleInfo? rule = null)
    {
        Add(Entry(message.Severity == LintSeverity.Error ? LogLevel.Error : LogLevel.Warning, path, message, message.Message, rule));

        // The problem matcher of actions/setup-dotnet misses codes such as rule ids.
        if (GitHubWorkspace is not null && path is not null)
            Add(new LogEntry(LogLevel.Message, LineFormatters.GitHubCommand(GitHubWorkspace, path, message)));
    }

    public void Suppressed(string path, LintMessage message) =>
        Add(Entry(LogLevel.Message, path, message, $"(suppressed) {message.Message}", null));

    public void Hint(string path, LintMessage message) =>
        Add(Entry(LogLevel.Message, path, message, $"(hint) {message.Message}", null));

    private static LogEntry Entry(LogLevel level, string? path, LintMessage message, string text, RuleInfo? rule) => new(level, PlainText.OneLine(text))
    {
        Code = PlainText.OneLine(message.Code),
        HelpLink = WebLinks.OrNull(rule?.HelpUrl),
        File = path is null ? null : PlainText.OneLine(path),
        Line = Math.Max(message.Line, 0),
        Column = Math.Max(message.Column, 0),
        EndLine = Math.Max(message.EndLine ?? 0, 0),
        EndColumn = Math.Max(message.EndColumn ?? 0, 0),
    };

    private void Add(LogEntry entry)
    {
        lock (entries)
            entries.Add(entry);
    }
}
