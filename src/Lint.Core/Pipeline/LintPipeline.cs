using Lint.Analysis;
using Lint.Reporting;
using Lint.Workspace;

namespace Lint.Pipeline;

/// <summary>The steps of every request: lint, fix, judge, suppress and report.</summary>
internal sealed class LintPipeline
{
    private readonly Project project;
    private readonly LintRequest request;
    private readonly TrackedHost host;
    private readonly Suppressor? suppressor;
    private readonly LintOutcome outcome = new();
    private bool showsStats;
    private List<WebProject> projects = [];
    private ClueCache? clues;

    private LintPipeline(Project project, LintRequest request)
    {
        (this.project, this.request) = (project, request);
        host = request.Host ?? new TrackedHost(request.Caller) { Buffers = request.Buffers };
        outcome.Hosts.Add(host);
        if (request.Suppressions is { } options)
        {
            var level = request.Options.AcceptedLevel;
            suppressor = new Suppressor(options, WorkingDirectory, host) { AcceptedLevel = level };
        }
    }

    private string WorkingDirectory => request.Options.WorkingDirectory!;

    /// <summary>For a caller that is on a thread of <see cref="DeepThreads"/>.</summary>
    /// <exception cref="LintException">A config, a pattern or the suppressions file is at fault.</exception>
    public static LintOutcome Run(Project project, LintRequest request)
    {
        var pipeline = new LintPipeline(project, request);
        try
        {
            return pipeline.Run();
        }
        finally
        {
            request.ReportReads?.Invoke(pipeline.outcome.Hosts);
        }
    }

    /// <inheritdoc cref="Run(Project, LintRequest)"/>
    public static Task<LintOutcome> RunAsync(Project project, LintRequest request) =>
        DeepThreads.Run(() => Run(project, request));

    private LintOutcome Run()
    {
        request.Caller.Cancellation.ThrowIfCancellationRequested();
        outcome.Results = request.Subject is LintSubject.Results earlier ? earlier.All : project.Use(request.Options, host, Lint);
        if (request.Action.HasFlag(LintAction.Fix))
            WriteFixes();
        Judge();
        if (suppressor is not null)
            Suppress(suppressor);
        if (request.Subject is LintSubject.Items
            && VendoredErrors.Find(outcome.Results, outcome.Selected, projects, clues!) is { } vendored)
            Warn(vendored.Message, vendored.Path);
        Conclude();
        return outcome;
    }

    private List<LintResult> Lint(RunContext run)
    {
        var options = run.Options;
        if (request.RemovesUnusedCache && options.Cache != true)
            ResultCache.Remove(options);
        showsStats = options.Stats == true || request.Report?.Formatter.NeedsStats == true;
        var analysis = new AnalysisOptions
        {
            AllowInlineConfig = options.AllowInlineConfig ?? true,
            AllowIgnoreFile = options.AllowIgnoreFile ?? true,
            PinnedLevel = options.AnalysisLevel,
            Fix = options.Fix,
            KeepsFinding = options.Fix == FixTypes.None ? null : LeftUnfixed(),
            Quiet = options.Quiet,
            SkipWarnings = options.SkipWarnings,
            Stats = showsStats || request.MeasuresTime,
        };
        (run, var selector) = request.Subject is LintSubject.Document document
            ? document.Pages.Resume(run, document.Path)
            : (run, new FileSelector(run));
        var batch = new LintRun(run, analysis)
        {
            KeepsSource = request.KeepsSource || request.Report?.Formatter.NeedsSource == true,
            ShowsHints = request.ShowsHints,
        };
        try
        {
            run.Session.TypeInputs.Refresh();
            if (request.Subject is LintSubject.Document)
                run.Session.TypeInputs.UseBuffers(host.Buffers);
            var files = SelectFiles(run, selector);
            var results = batch.LintFiles(files);
            foreach (var problem in MalformedSettings.Find(selector.Projects, files))
                Warn(problem.Message, problem.Path);
            (outcome.Selected, projects, clues) = (files, [.. selector.Projects], run.Session.Clues);
            outcome.LintedCount = batch.LintedCount;
            outcome.Omissions = run.Omissions;
            return results;
        }
        finally
        {
            outcome.Hosts.AddRange([run.Session.Host, run.Session.TypeInputs.Host]);
            run.Session.SaveCaches(host);
        }
    }

    private List<SelectedFile> SelectFiles(RunContext run, FileSelector selector)
    {
        switch (request.Subject)
        {
            case LintSubject.Items items:
                var finder = new ItemFinder(run, selector);
                var files = finder.Find(items.All);
                outcome.FailedConfigs.AddRange(finder.FailedConfigs);
                if (items.All.IsUnlistable)
                    Warn(ItemFinder.UnlistableWarning, path: null);
                return files;
            case LintSubject.Buffer buffer:
                return [selector.SelectBuffer(buffer.Path)];
            case LintSubject.Document document:
                return new DocumentFinder(run, selector).Find(document.Path, document.Origin);
            default:
                return new FileFinder(run, selector).Find(((LintSubject.Patterns)request.Subject).All);
        }
    }

    /// <summary>
    /// As in ESLint, fixing leaves alone what has a suppressions entry, so that it makes no entry stale.
    /// </summary>
    private Func<string, string, bool> LeftUnfixed()
    {
        var hasEntry = suppressor?.ReadEntries();
        return (path, code) => request.Knobs?.NoWarn.Contains(code) == true || hasEntry?.Invoke(path, code) == true;
    }

    private void WriteFixes()
    {
        var failures = FixWriter.WriteAll(outcome.Results, request.Caller.Cancellation);
        outcome.FailedWrites.AddRange(failures);
        outcome.FixedCount = outcome.Results.Count(result => result.Original is not null) - failures.Count;
    }

    private void Judge()
    {
        var warnings = Report.RunWarnings(outcome.Results);
        if (request.Knobs is not null)
        {
            var knobs = request.Knobs with { AcceptedLevel = request.Options.AcceptedLevel };
            (outcome.Results, warnings) = (outcome.Results.ConvertAll(knobs.Apply), knobs.Apply(warnings));
        }
        outcome.Problems.AddRange(warnings.Select(warning => new RunProblem(warning)));
    }

    private void Suppress(Suppressor suppressions)
    {
        request.Caller.Cancellation.ThrowIfCancellationRequested();
        var adds = request.Action.HasFlag(LintAction.Suppress);
        if (!adds && !suppressions.Exists)
            NoteMissing(suppressions);
        var prunes = request.Action.HasFlag(LintAction.Prune);
        (outcome.Results, outcome.Stale) = suppressions.Run(outcome.Results, adds, prunes);
        if (request.Knobs?.NoWarn.Contains(DiagnosticCodes.StaleSuppressions) == true)
            outcome.Stale = [];
    }

    private void NoteMissing(Suppressor suppressions)
    {
        const string Code = DiagnosticCodes.BadSuppressions;
        if (request.RequiresSuppressions)
            throw new LintException(Code,
                "The suppressions file does not exist. Make it with --suppress-all or --suppress-rule.",
                suppressions.FilePath);
        if (!request.Suppressions!.IsMistyped(WorkingDirectory, host))
            return;
        var warning = LintMessage.ForFile(Code, LintSeverity.Warning,
            "The suppressions location does not exist, so nothing is suppressed. "
            + "Correct LintSuppressionsLocation, or run 'dotnet build -t:LintSuppress'.");
        Warn(warning, suppressions.FilePath);
    }

    private void Warn(LintMessage warning, string? path)
    {
        foreach (var message in request.Knobs?.ApplyByName(warning) ?? [warning])
            outcome.Problems.Add(new RunProblem(message, path));
    }

    private void Conclude()
    {
        outcome.WarningCount = outcome.Results.SelectMany(result => result.Messages)
            .Count(message => message.Severity == LintSeverity.Warning
            && message.Level <= request.Options.AcceptedLevel);
        var report = new Report(Shown(outcome.Results), WorkingDirectory)
        {
            Color = request.Report?.Color == true,
            MaxWarnings = request.MaxWarnings,
            FoundWarnings = outcome.WarningCount,
            Host = host,
        };
        outcome.HasTooManyWarnings = report.HasTooManyWarnings;
        if (request.Report is { Path: { } path } file)
            WriteReport(path, report, file.Formatter);
        else if (request.Report is { Output: { } output } screen)
            screen.Formatter.Write(report, output);
    }

    private void WriteReport(string path, Report report, Formatter formatter)
    {
        try
        {
            ReportFile.Write(path, report, formatter);

            // Replaying would not bring back a report that someone has deleted.
            var written = new TrackedHost(request.Caller);
            written.Stat(path);
            outcome.Hosts.Add(written);
        }
        catch (LintException e) when (e.Code == DiagnosticCodes.WriteFailed)
        {
            outcome.FailedWrites.Add(e);
            host.NoteVolatile("the cause of the last failure");
        }
    }

    private List<LintResult> Shown(List<LintResult> results)
    {
        if (request.MeasuresTime && !showsStats)
            results = results.ConvertAll(result => result with { Stats = null });
        if (request.Report?.OmitsSuppressed == true)
            results = results.ConvertAll(result => result with { SuppressedMessages = [] });
        if (!request.Options.Quiet)
            return request.ShowsHints ? results.ConvertAll(result => result.WithHintsListed()) : results;
        return results.FindAll(result => result.ErrorCount > 0).ConvertAll(result => result with
        {
            Messages = [.. result.Messages.Where(IsError)],
            SuppressedMessages = [.. result.SuppressedMessages.Where(IsError)],
        });

        static bool IsError(LintMessage message) => message.Severity == LintSeverity.Error;
    }
}
