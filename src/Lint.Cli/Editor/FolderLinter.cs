using Lint.Configuration;

namespace Lint.Cli.Editor;

/// <summary>How the command line would lint a folder.</summary>
internal sealed record FolderDefaults(LintRequest Request, string? StaleAdvice);

/// <summary>Lints the open documents of one project, or of a folder without one. For one deep thread.</summary>
/// <param name="projectFile">Null for a folder without one.</param>
/// <param name="defaults">Stand in where the project does not use the package.</param>
/// <param name="documents">All that are open, since other projects' files may count too.</param>
internal sealed class FolderLinter(string? projectFile, FolderDefaults defaults, Func<IEnumerable<Document>> documents)
    : IDisposable
{
    private readonly Dictionary<string, string> buffers = new(PathStyle.Current.Comparer);
    private readonly HashSet<string> offered = new(PathStyle.Current.Comparer);
    private readonly PageKeeper pages = new();
    private Project project = new();
    private Caller caller = new();
    private string kinds = "";
    private volatile EvaluatedProject? evaluated;

    // Kept between keystrokes, which so need not walk the project again.
    private TrackedHost? files;

    /// <summary>What is kept for the next document, and has to be held against the disk.</summary>
    public IEnumerable<TrackedHost> Reads => new[] { files, evaluated?.Host }.OfType<TrackedHost>();

    /// <summary>Whether the project has a file as an item of its own. For any thread.</summary>
    public bool Names(string path) => evaluated?.Names(path) == true;

    public DocumentReport Lint(Document document, bool mayDraft, CancellationToken cancellation)
    {
        var allowsDirectives = defaults.Request.Options.AllowInlineConfig != false;
        var report = new DocumentReport(document) { AllowsDirectives = allowsDirectives };
        try
        {
            if (Run(report, FixTypes.None, mayDraft, cancellation) is { } outcome)
            {
                var settings = evaluated?.Settings;
                report.Add(outcome, projectFile, settings is null ? defaults.StaleAdvice : settings.StaleAdvice);
            }
        }
        catch (LintException e)
        {
            report.AddFailure(e);
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            defaults.Request.Caller.Log?.Invoke($"{document.Path}: {e}");
            var text = $"The linter failed, and its log has the details: {e.Message}";
            report.AddFailure(new LintException(DiagnosticCodes.WorkerFailed, text));
        }
        if (evaluated?.Problem is { } problem)
        {
            var failsBuild = problem.Code != DiagnosticCodes.NotEvaluated;
            report.Add(problem, failsBuild ? LintSeverity.Error : LintSeverity.Warning);
        }
        return report;
    }

    /// <summary>The text as fixing the project would leave it, or null if that would not change it.</summary>
    public string? Fix(Document document, CancellationToken cancellation)
    {
        try
        {
            var outcome = Run(new DocumentReport(document), FixTypes.All, mayDraft: false, cancellation);
            return outcome?.Results.FirstOrDefault()?.Output;
        }
        catch (LintException)
        {
            // The document's diagnostics say why.
            return null;
        }
    }

    /// <summary>For when something on disk has changed.</summary>
    public void ForgetFiles()
    {
        files = null;
        pages.Forget();
        if (evaluated is not null && new ChangePoller().FindChange([evaluated.Host]) is not null)
            evaluated = null;
    }

    /// <summary>Frees the configs, the plugins and the checker, until they are needed again.</summary>
    public void Rest()
    {
        project.Dispose();
        (project, files) = (new Project(), null);
        buffers.Clear();
        pages.Forget();
    }

    public void Dispose() => project.Dispose();

    private LintOutcome? Run(DocumentReport report, FixTypes fix, bool mayDraft, CancellationToken cancellation)
    {
        var document = report.Document;
        Evaluate(document.Path, cancellation);
        var build = evaluated?.Settings?.Request;
        var origin = build is null ? FileOrigin.Found : evaluated!.OriginOf(document.Path);
        if (origin is null || evaluated?.IsOff == true)
            return null;

        buffers.Clear();
        foreach (var open in documents().Append(document))
            buffers[open.Path] = open.Text;
        caller = defaults.Request.Caller with { Cancellation = cancellation };
        var request = build ?? defaults.Request;
        (var kept, report.IsDraft) = pages.For(buffers, mayDraft ? document.Path : null);
        request = request with
        {
            Subject = new LintSubject.Document(document.Path, origin.Value, kept),

            // The stored results are the build's, and are for saved files.
            Options = request.Options with { Fix = fix, Cache = false },
            Caller = caller,
            Host = files ??= new TrackedHost(() => caller) { Buffers = buffers },
            ReportReads = report.Reads.AddRange,
            Report = null,
            MeasuresTime = false,
        };
        try
        {
            return LintPipeline.Run(project, request);
        }
        catch
        {
            // They may be half made.
            pages.Forget();
            throw;
        }
    }

    /// <summary>Only MSBuild can say whether a file is the project's, so it is asked about each new one.</summary>
    private void Evaluate(string path, CancellationToken cancellation)
    {
        if (projectFile is null || evaluated is not null && !IsNew(path))
            return;
        var folder = Path.GetDirectoryName(projectFile)!;
        var paths = documents().Select(open => open.Path).Append(path)
            .Where(open => PathStyle.Current.Relative(folder, open) is not null && MayBeListed(open)).ToList();
        kinds = ListedKinds.Extend(kinds, paths);
        evaluated = EvaluatedProject.Of(projectFile, kinds, cancellation);
        offered.UnionWith(paths);
        if (MayBeListed(path))
            offered.Add(path);
    }

    private bool IsNew(string path) => evaluated is { Settings: not null, IsOff: false }
        && !evaluated.Lists(path) && !offered.Contains(path) && MayBeListed(path);

    private static bool MayBeListed(string path) => !FileKinds.Is(path, ".cs;" + FileKinds.Projects)
        && !path.Split(Path.DirectorySeparatorChar).Any(ProjectFiles.IsPackageFolder)
        && File.Exists(path);
}
