using System.Runtime.InteropServices;

namespace Lint.Cli;

/// <summary>Lints again whenever something that the last run read has changed, keeping configs and results.</summary>
internal sealed class WatchCommand(Arguments args, Terminal terminal)
{
    private const string ClearScreen = "\e[2J\e[3J\e[H";

    // Any other flag says how to lint, and then the project's settings stand back.
    private static readonly string[] ReportFlags =
        ["--watch", "--format", "--output-file", "--color", "--show-hints", "--report-suppressed", "--debug"];

    private readonly List<TrackedHost> reads = [];
    private readonly ChangePoller poller = new();
    private EvaluatedProject? evaluated;
    private string kinds = "";

    public int Run()
    {
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        var request = new LintCommand(args, terminal).ReadRequest();
        var cache = Directory.CreateTempSubdirectory("lint-watch-").FullName;
        try
        {
            Watch(request with { Caller = request.Caller with { Cancellation = stop.Token } }, cache);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // That is the one way to end it.
        }
        finally
        {
            if (Directory.Exists(cache))
                Directory.Delete(cache, recursive: true);
        }
        return ExitCode.Success;

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }
    }

    private void Watch(LintRequest request, string cache)
    {
        var stop = request.Caller.Cancellation;
        var options = request.Options.Cache == true ? request.Options : WithCache(request.Options, cache);
        request = request with { Options = options, ReportReads = reads.AddRange, RemovesUnusedCache = false };
        var usesProject = args.Paths.Count == 0 && args.Names.All(ReportFlags.Contains);
        if (usesProject && EvaluatedProject.FindIn(options.WorkingDirectory!) is { } projectFile)
            evaluated = EvaluatedProject.Of(projectFile, kinds, stop);

        using var project = new Project();
        while (true)
        {
            Report(project, request, cache);
            var change = WaitForChange(stop);
            if (terminal.OutputIsScreen && terminal.SupportsColor)
                terminal.Output.Write(ClearScreen);
            terminal.Output.Flush();
            terminal.Log($"'{change}' has changed.");
            if (evaluated is not null && poller.FindChange([evaluated.Host]) is not null)
                evaluated = EvaluatedProject.Of(evaluated.ProjectFile, kinds, stop);
        }
    }

    private static LintOptions WithCache(LintOptions options, string folder) =>
        options with { Cache = true, CacheLocation = Path.Join(folder, "results.bin") };

    private void Report(Project project, LintRequest request, string cache)
    {
        try
        {
            try
            {
                Lint(project, request, cache, isFresh: false);
            }
            catch (StaleItemsException e)
            {
                kinds = ListedKinds.Extend(kinds, e.Files);
                evaluated = EvaluatedProject.Of(evaluated!.ProjectFile, kinds, request.Caller.Cancellation);
                Lint(project, request, cache, isFresh: true);
            }
        }
        catch (LintException e)
        {
            terminal.Problem(e);
        }
        terminal.Output.Flush();
        var name = Path.GetFileName(evaluated?.ProjectFile);
        var settings = evaluated?.Settings is null ? "" : $", with the settings of {name}";
        terminal.Log($"Watching for changes{settings}. Press Ctrl+C to stop.");
    }

    private void Lint(Project project, LintRequest request, string cache, bool isFresh)
    {
        reads.Clear();
        if (evaluated?.Problem is { } problem)
            terminal.Problem("warning", problem.Code, problem.Message, problem.FilePath);
        if (evaluated?.Settings is not { Request.Subject: LintSubject.Items items } settings)
        {
            new LintCommand(args, terminal).Run(project, request);
            return;
        }
        var build = settings.Request;
        new LintCommand(args, terminal) { StaleAdvice = settings.StaleAdvice }.Run(project, request with
        {
            Subject = new LintSubject.Items(items.All with { IsFresh = isFresh }),
            Options = WithCache(build.Options, cache),
            Knobs = build.Knobs,
            Suppressions = build.Suppressions,
            MaxWarnings = build.MaxWarnings,
            ShowsHints = request.ShowsHints || build.ShowsHints,
        });
    }

    private string WaitForChange(CancellationToken stop)
    {
        while (true)
        {
            stop.WaitHandle.WaitOne(poller.Rest);
            stop.ThrowIfCancellationRequested();
            if (poller.FindChange(evaluated is null ? reads : reads.Append(evaluated.Host)) is { } change)
                return change;
        }
    }
}
