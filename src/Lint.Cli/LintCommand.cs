namespace Lint.Cli;

/// <summary>Translates the flags for the pipeline, and its outcome into messages and an exit code.</summary>
internal sealed class LintCommand(Arguments args, Terminal terminal)
{
    private readonly OptionReader reader = new(args);
    private readonly int? timingRows = TimingTable.RowsFor(terminal.Variables["TIMING"]);

    /// <summary>How to prune stale suppressions, or null if they are accepted.</summary>
    public string? StaleAdvice { get; init; } =
        args.Has("--pass-on-unpruned-suppressions") ? null : "Run again with --prune-suppressions.";

    public int Run()
    {
        using var project = new Project();
        return Run(project, ReadRequest());
    }

    public LintRequest ReadRequest()
    {
        var options = reader.Read(terminal);
        var caller = reader.ReadCaller(terminal);
        var request = new LintRequest(new LintSubject.Patterns(ReadPatterns()), options)
        {
            Action = reader.Action,
            Caller = caller,
            MaxWarnings = reader.MaxWarnings,
            Report = ReadReport(options, caller),
            ShowsHints = args.Has("--show-hints"),
            MeasuresTime = timingRows is not null,
        };

        // As in ESLint, suppressions do not apply to the standard input.
        return args.Has("--stdin") ? request.ForText(ReadInput(), args.Value("--stdin-filename")) : request with
        {
            Suppressions = reader.ReadSuppressions(terminal.WorkingDirectory),
            RequiresSuppressions = args.Has("--suppressions-location"),
            RemovesUnusedCache = args.Paths.Count > 0 || !args.Has("--pass-on-no-patterns"),
        };
    }

    public int Run(Project project, LintRequest request)
    {
        using var progress = terminal.ErrorIsScreen ? new ProgressLine(terminal.Error) : null;
        request = request with { Caller = request.Caller with { Progress = progress is null ? null : progress.Show } };
        var outcome = LintPipeline.RunAsync(project, request).GetAwaiter().GetResult();
        foreach (var line in timingRows is { } rows ? TimingTable.Lines(outcome.Results, rows) : [])
            terminal.Output.WriteLine(line);
        if (args.Value("--format") is null or "stylish" && !args.Has("--quiet"))
            Summarize(outcome);
        return Conclude(outcome, request.MaxWarnings);
    }

    private void Summarize(LintOutcome outcome)
    {
        terminal.Output.Flush();
        if (!args.Has("--show-hints") && Summaries.OfHints(outcome.Results, "--show-hints") is { } hints)
            terminal.Log(hints);
        if (Summaries.Of(outcome.Omissions, "--debug") is { } omissions)
            terminal.Log(omissions);
    }

    private List<string> ReadPatterns() =>
        args.Paths.Count > 0 || args.Has("--pass-on-no-patterns") ? args.Paths : ["."];

    private ReportTarget ReadReport(LintOptions options, Caller caller)
    {
        var format = args.Value("--format") ?? "stylish";
        var formatter = FindFormatter(format, options, caller)
            ?? throw new UsageException(
                $"'{format}' is not a file, an installed package or a built-in format. "
                + $"The built-in ones are {Formatter.Names}.");
        var file = args.Value("--output-file") is { } name ? Path.GetFullPath(name, terminal.WorkingDirectory) : null;
        return new ReportTarget(formatter, file, terminal.Output)
        {
            Color = args.Switch("--color") ?? (file is null && terminal.SupportsColor),
            OmitsSuppressed = args.Switch("--report-suppressed") == false,
        };
    }

    private static Formatter? FindFormatter(string name, LintOptions options, Caller caller)
    {
        if (Formatter.Find(name) is { } current)
            return current;

        // Since ESLint 9 the older formats are packages, and an installed one wins.
        return Eslint8Formats.Find(name) is { } older
            ? ScriptedFormats.Find("eslint-formatter-" + name, options, caller) ?? older
            : ScriptedFormats.Find(name, options, caller);
    }

    private string ReadInput()
    {
        try
        {
            using var input = terminal.OpenInput();
            return TextFile.Decode(TextFile.ReadBytes(input)).TextWithBom;
        }
        catch (IOException e)
        {
            throw new LintException(DiagnosticCodes.UnreadableFile,
                $"The standard input cannot be linted. {e.Message}");
        }
    }

    private int Conclude(LintOutcome outcome, int maxWarnings)
    {
        foreach (var (message, path) in outcome.Problems)
            terminal.Problem("warning", message.Code, message.Message, path, message.Line, message.Column);
        outcome.FailedConfigs.ForEach(terminal.Problem);
        outcome.FailedWrites.ForEach(terminal.Problem);

        var hasErrors = outcome.Results.Exists(result => result.ErrorCount > 0);
        if (outcome.HasTooManyWarnings && !hasErrors)
            terminal.Problem("error", DiagnosticCodes.TooManyWarnings,
                $"There are too many warnings: {outcome.WarningCount}, where the maximum is {maxWarnings}.");
        var stale = StaleAdvice is null ? [] : outcome.Stale;
        stale.ForEach(entry => terminal.Problem(entry.ToError(StaleAdvice!)));

        var isFatal = args.Has("--exit-on-fatal-error") && outcome.Results.Exists(result => result.FatalErrorCount > 0);
        if (isFatal || stale.Count > 0 || outcome.FailedWrites.Count > 0)
            return ExitCode.Failure;
        return hasErrors || outcome.HasTooManyWarnings ? ExitCode.Findings : ExitCode.Success;
    }
}
