using Lint.Configuration;
using Lint.Inputs;
using Lint.Protocol;

namespace Lint.Cli;

/// <summary>One build's linting of one project, from its properties to the entries of its log.</summary>
internal sealed class ProjectLint
{
    private readonly BuildRequest request;
    private readonly BuildSettings settings;
    private readonly BuildReply reply = new();
    private readonly BuildLog log;

    public ProjectLint(BuildRequest request) => (this.request, settings, log) = (request, new BuildSettings(request), new BuildLog(reply.Entries));

    private int? TimingRows => TimingTable.RowsFor(settings.Text("TIMING")) ?? (settings.Flag("LintReportTiming") == true ? TimingTable.DefaultRows : null);

    public BuildReply Run()
    {
        try
        {
            if (settings.Flag("LintGitHubAnnotations") ?? settings.LenientFlag("GITHUB_ACTIONS") == true)
                log.GitHubWorkspace = settings.Text("GITHUB_WORKSPACE") ?? settings.ProjectDirectory;
            var knobs = new SeverityKnobs(settings);
            Conclude(LintFiles(knobs).ConvertAll(knobs.Apply), knobs);
        }
        catch (Exception e) when (e is LintException or ConfigException)
        {
            log.Failure(e as LintException ?? new LintException((ConfigException)e));

            // The cause may be a lock or a deadline, so a failure is tried again.
            reply.Inputs.Add(InputStamp.Volatile("the cause of the last failure"));
        }
        reply.RequestHash = request.Hash(reply.UsesOtherFiles);
        return reply;
    }

    private List<LintResult> LintFiles(SeverityKnobs knobs)
    {
        using var session = new LintSession(ReadOptions(knobs), this);
        using var run = new LintRun(session, CancellationToken.None);
        var paths = new UserPaths();
        var seen = new HashSet<string>(PathStyle.Current.Comparer);
        var files = request.NamedFiles.Select(path => paths.Full(path, settings.ProjectDirectory)).Where(seen.Add).Select(path => run.Selector.Select(path, FileOrigin.Named)).ToList();
        var interop = settings.LenientFlag("EnableDefaultLintItems") == false ? [] : run.Selector.InteropFiles(settings.ProjectDirectory);
        files.AddRange(request.DefaultFiles.Concat(request.OtherFiles).Concat(interop).Where(seen.Add).Select(path => run.Selector.Select(path, FileOrigin.Found)));
        LogLibraries(run.Selector, seen);

        // A new config file is itself one of the other files, or an input that was absent.
        reply.UsesOtherFiles = run.Selector.HasMetConfig || !run.Selector.UsesDefaults(settings.ProjectDirectory);
        var results = run.LintFiles(files);
        reply.Inputs.AddRange(run.Inputs);
        if (results.Exists(result => result.Messages.Any(message => message.IsTransient)))
            reply.Inputs.Add(InputStamp.Volatile("the cause of the last failure"));
        log.Text(LogLevel.Progress, $"Lint: linted {run.LintedCount} of {Report.Count(results.Count(result => result.Config is not null), "file")}.");
        return results;
    }

    // The default items never have these, so the selector has not met them. A library's folder may hold thousands of files.
    private void LogLibraries(FileSelector selector, HashSet<string> seen)
    {
        var libraries = Path.Join(settings.ProjectDirectory, "wwwroot", "lib") + Path.DirectorySeparatorChar;
        var lines = selector.Projects.Where(project => project.Files.Root == settings.ProjectDirectory).SelectMany(project => project.Files.All
            .Where(path => FileKinds.Is(path, FileKinds.Scripts) && !seen.Contains(path))
            .Select(path => project.WhyVendored(path) is { } reason ? $"Left out {Shorten(path)}: {reason}." : null));
        foreach (var line in lines.OfType<string>().Distinct())
            log.Text(LogLevel.Detail, line);

        string Shorten(string path) => path.StartsWith(libraries, StringComparison.Ordinal) && path.IndexOf(Path.DirectorySeparatorChar, libraries.Length) is > 0 and var end ? path[..end] : path;
    }

    private LintOptions ReadOptions(SeverityKnobs knobs) => new()
    {
        WorkingDirectory = settings.ProjectDirectory,
        ProjectDirectory = settings.ProjectDirectory,
        TypeScriptOutDir = settings.FullPath("TypeScriptOutDir"),
        TypeScriptOutFile = settings.FullPath("TypeScriptOutFile"),
        ConfigFile = settings.FullPath("LintConfigFile"),
        Ignore = settings.LenientFlag("LintIgnore"),
        IgnorePatterns = settings.LenientFlag("LintIgnore") is null ? settings.Paths("LintIgnore")?.ConvertAll(RelativePattern) : null,
        RuleDirectories = settings.Paths("LintRulesDirectory"),
        AllowIgnoreFile = settings.Flag("LintAllowIgnoreFile"),
        WarnIgnored = settings.Flag("LintWarnIgnored"),
        AspNet = settings.Flag("LintAspNet"),
        PluginTimeout = settings.Number("LintPluginTimeout") switch
        {
            null => null,
            > 0 and <= 86_400 and var seconds => TimeSpan.FromSeconds(seconds),
            _ => throw settings.Bad("LintPluginTimeout", "a number of seconds, from 1 to 86400"),
        },
        Fix = settings.Action == "LintFix" ? FixTypes.All : FixTypes.None,
        KeepsFinding = settings.Action == "LintFix" && Suppressor.ReadEntries(ReadSuppressions()) is var hasEntry ? (path, code) => knobs.NoWarn.Contains(code) || hasEntry(path, code) : null,
        Stats = TimingRows is not null,
        Cache = true,
        CacheLocation = Path.Join(settings.StateDirectory, "results.bin"),
        KeepSource = false,
        IsSingleRun = true,
        Log = text => log.Text(LogLevel.Console, text),
        Trace = text => log.Text(LogLevel.Detail, text),
    };

    // Projects often build patterns from $(MSBuildProjectDirectory).
    private string RelativePattern(string pattern) => Path.IsPathFullyQualified(pattern) ? PathStyle.Current.Relative(settings.ProjectDirectory, pattern) ?? pattern : pattern;

    private void Conclude(List<LintResult> results, SeverityKnobs knobs)
    {
        var maxWarnings = settings.Number("LintMaxWarnings") ?? -1;
        if (settings.Action == "LintFix")
            WriteFixes(results);

        var outcome = Suppressor.Run(results, ReadSuppressions());
        reply.Inputs.Add(outcome.Stamp);
        LogFindings(outcome.Results);
        knobs.Apply(Report.RunWarnings(results)).ForEach(warning => log.Finding(null, warning));

        var report = new Report(outcome.Results, settings.ProjectDirectory) { MaxWarnings = maxWarnings, FoundWarnings = outcome.Results.Sum(result => result.WarningCount) };
        if (report.HasTooManyWarnings)
            log.Failure(new LintException(DiagnosticCodes.TooManyWarnings, $"There are too many warnings: {report.FoundWarnings}, where LintMaxWarnings is {maxWarnings}."));
        if (settings.Flag("LintPassOnUnprunedSuppressions") != true && !knobs.NoWarn.Contains(DiagnosticCodes.StaleSuppressions))
            outcome.Stale.ForEach(stale => log.Failure(stale.ToError("Run 'dotnet build -t:LintPrune'.")));
        WriteReports(report);
    }

    private void WriteFixes(List<LintResult> results)
    {
        var failures = FixWriter.WriteAll(results, CancellationToken.None);
        failures.ForEach(log.Failure);
        log.Text(LogLevel.Message, $"Lint: fixed {Report.Count(results.Count(result => result.Output is not null) - failures.Count, "file")}.");
    }

    private SuppressionRequest ReadSuppressions()
    {
        var root = settings.FullPath("LintSuppressionsRoot");
        var path = settings.FullPath("LintSuppressionsLocation") ?? settings.ProjectDirectory;
        if (Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
            path = Path.Join(path, SuppressionsFile.DefaultName);
        var rules = settings.Action == "LintSuppress" ? settings.Codes("LintSuppressRules") : null;
        return new SuppressionRequest(path, root ?? settings.ProjectDirectory)
        {
            SuppressAll = rules is { Count: 0 },
            SuppressRules = [.. rules ?? []],
            Prune = settings.Action == "LintPrune" && File.Exists(path),
            OwnDirectory = settings.ProjectDirectory,

            // In a file that projects share without a root, a key that is missing here may be another project's.
            PruneMissingFiles = root is not null || PathStyle.Current.Relative(settings.ProjectDirectory, path) is not null,
            Warnings = settings.Flag("LintSuppressWarnings"),
        };
    }

    private void LogFindings(List<LintResult> results)
    {
        var showSuppressed = settings.Flag("LintShowSuppressed") == true;
        foreach (var result in results)
        {
            foreach (var message in result.Messages)
                log.Finding(result.FilePath, message, result.FindRule(message.RuleId));
            foreach (var message in showSuppressed ? result.SuppressedMessages : [])
                log.Suppressed(result.FilePath, message);
        }
    }

    private void WriteReports(Report report)
    {
        if (TimingRows is { } rows)
        {
            log.Text(LogLevel.Message, string.Join('\n', TimingTable.Lines(report.Results, rows)));
            reply.Inputs.Add(InputStamp.Volatile("the time that rules take"));
        }
        if (settings.FullPath("LintErrorLog") is { } path)
        {
            ReportFile.Write(path, report, Formatter.Find("sarif")!);
            reply.Inputs.Add(InputStamp.OfFile(path).WithContentIfRecent());
        }
    }
}
