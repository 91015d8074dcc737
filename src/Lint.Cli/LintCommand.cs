namespace Lint.Cli;

/// <summary>Lints, fixes, applies suppressions and reports.</summary>
internal sealed class LintCommand(Arguments args, Terminal terminal)
{
    private readonly OptionReader reader = new(args);

    public int Run()
    {
        var options = reader.Read(terminal);
        var format = args.Value("--format") ?? "stylish";
        var formatter = Formatter.Find(format) ?? ScriptedFormats.Find(format, terminal.WorkingDirectory, options)
            ?? throw new UsageException($"'{format}' is not a file, an installed package or a built-in format. The built-in ones are {Formatter.Names}.");
        var timingRows = TimingTable.RowsFor(terminal.Variable("TIMING"));

        // As in ESLint, suppressions do not apply to the standard input.
        var suppressions = args.Has("--stdin") ? null : reader.ReadSuppressions(terminal.WorkingDirectory);
        using var progress = terminal.ErrorIsScreen ? new ProgressLine(terminal.Error) : null;
        using var linter = new Linter(options with
        {
            Stats = timingRows is not null || formatter.NeedsStats ? true : options.Stats,
            KeepsFinding = suppressions is null || options.Fix == FixTypes.None ? null : Suppressor.ReadEntries(suppressions),
            KeepSource = formatter.NeedsSource,
            Progress = progress is null ? null : progress.Show,
        });

        var results = args.Has("--stdin") ? LintInput(linter) : LintPaths(linter);
        progress?.Dispose();
        var failedWrites = args.Has("--fix") ? FixWriter.WriteAll(results, CancellationToken.None) : [];
        var (remaining, stale) = suppressions is null ? (results, []) : Suppress(results, suppressions);
        var report = new Report(Shown(remaining, keepStats: timingRows is null || options.Stats == true || formatter.NeedsStats), linter.WorkingDirectory)
        {
            Color = args.Switch("--color") ?? (!args.Has("--output-file") && terminal.SupportsColor),
            MaxWarnings = reader.MaxWarnings,
            FoundWarnings = remaining.Sum(result => result.WarningCount),
        };
        Write(report, formatter);
        foreach (var line in timingRows is { } rows ? TimingTable.Lines(results, rows) : [])
            terminal.Output.WriteLine(line);

        foreach (var warning in Report.RunWarnings(results))
            terminal.Problem("warning", warning.Code, warning.Message);
        failedWrites.ForEach(terminal.Problem);
        return Math.Max(Conclude(report, stale), failedWrites.Count > 0 ? ExitCode.Failure : ExitCode.Success);
    }

    private IReadOnlyList<LintResult> LintPaths(Linter linter) => args.Paths.Count == 0 && args.Has("--pass-on-no-patterns")
        ? []
        : linter.LintFilesAsync(args.Paths.Count > 0 ? args.Paths : ["."]).GetAwaiter().GetResult();

    private IReadOnlyList<LintResult> LintInput(Linter linter)
    {
        string text;
        try
        {
            using var input = terminal.OpenInput();
            text = TextFile.Decode(TextFile.ReadBytes(input)).TextWithBom;
        }
        catch (IOException e)
        {
            throw new LintException(DiagnosticCodes.UnreadableFile, $"The standard input cannot be linted. {e.Message}");
        }
        return linter.LintTextAsync(text, args.Value("--stdin-filename")).GetAwaiter().GetResult() is { } result ? [result] : [];
    }

    private (IReadOnlyList<LintResult> Results, List<StaleSuppression> Stale) Suppress(IReadOnlyList<LintResult> results, SuppressionRequest request)
    {
        var outcome = Suppressor.Run(results, request);
        return (outcome.Results, args.Has("--pass-on-unpruned-suppressions") ? [] : outcome.Stale);
    }

    private IReadOnlyList<LintResult> Shown(IReadOnlyList<LintResult> results, bool keepStats)
    {
        if (!keepStats)
            results = [.. results.Select(result => result with { Stats = null })];
        return !args.Has("--quiet") ? results : [.. results.Where(result => result.ErrorCount > 0).Select(result => result with
        {
            Messages = [.. result.Messages.Where(IsError)],
            SuppressedMessages = [.. result.SuppressedMessages.Where(IsError)],
        })];

        static bool IsError(LintMessage message) => message.Severity == LintSeverity.Error;
    }

    private void Write(Report report, Formatter formatter)
    {
        if (args.Value("--output-file") is { } file)
            ReportFile.Write(Path.GetFullPath(file, terminal.WorkingDirectory), report, formatter);
        else
            formatter.Write(report, terminal.Output);
    }

    private int Conclude(Report report, List<StaleSuppression> stale)
    {
        var hasErrors = report.Results.Any(result => result.ErrorCount > 0);
        if (report.HasTooManyWarnings && !hasErrors)
            terminal.Problem("error", DiagnosticCodes.TooManyWarnings, $"There are too many warnings: {report.FoundWarnings}, where the maximum is {report.MaxWarnings}.");
        stale.ForEach(entry => terminal.Problem(entry.ToError("Run again with --prune-suppressions.")));

        var isFatal = args.Has("--exit-on-fatal-error") && report.Results.Any(result => result.FatalErrorCount > 0);
        return stale.Count > 0 || isFatal ? ExitCode.Failure : hasErrors || report.HasTooManyWarnings ? ExitCode.Findings : ExitCode.Success;
    }
}
