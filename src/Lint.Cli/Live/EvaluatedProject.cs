using System.Text.Json;
using Lint.Configuration;
using Lint.Protocol;

namespace Lint.Cli;

/// <summary>What a build of a project would ask of the linter, found out without a build.</summary>
internal sealed class EvaluatedProject
{
    private readonly HashSet<string> named = new(PathStyle.Current.Comparer);
    private readonly HashSet<string> found = new(PathStyle.Current.Comparer);
    private readonly HashSet<string> listed = new(PathStyle.Current.Comparer);

    private EvaluatedProject(string projectFile) => ProjectFile = projectFile;

    public string ProjectFile { get; }

    /// <summary>When this changes, the project is to be evaluated again.</summary>
    public TrackedHost Host { get; } = new(new Caller());

    /// <summary>Null if the project does not use the package, or has a <see cref="Problem"/>.</summary>
    public BuildSettings? Settings { get; private set; }

    public LintException? Problem { get; private set; }

    /// <summary>The project has turned off linting, or all analysis while typing.</summary>
    public bool IsOff { get; private set; }

    private bool HasWork { get; set; }

    /// <summary>The first by name, if a folder has several.</summary>
    public static string? FindIn(string directory) =>
        new TrackedHost(new Caller()).ListOrEmpty(directory, FileKinds.Projects)
            .Select(entry => Path.Join(directory, entry.Name)).FirstOrDefault();

    /// <param name="projectFile">A full path.</param>
    /// <param name="kinds">The extensions to list beyond the usual ones. See <see cref="ListedKinds"/>.</param>
    /// <param name="cancellation">Ends MSBuild.</param>
    public static EvaluatedProject Of(string projectFile, string kinds, CancellationToken cancellation)
    {
        var project = new EvaluatedProject(projectFile);
        try
        {
            project.Evaluate(kinds, cancellation);
        }
        catch (LintException e)
        {
            project.Problem = e.FilePath is null ? new LintException(e.Code, e.Message, projectFile) : e;
        }
        return project;
    }

    public bool Lists(string path) => named.Contains(path) || listed.Contains(path);

    public bool Names(string path) => named.Contains(path);

    /// <summary>Null for a file that the build leaves alone.</summary>
    public FileOrigin? OriginOf(string path)
    {
        if (named.Contains(path))
            return FileOrigin.Named;
        if (Settings?.Request.Subject is not LintSubject.Items { All.HasDefaultItems: true })
            return null;

        // MSBuild lists neither the C# with interop calls nor a file that has never been saved.
        var isLinted = found.Contains(path) || (FileKinds.Is(path, ".cs;") ? HasWork : !File.Exists(path));
        return isLinted ? FileOrigin.Found : null;
    }

    private static string Property(JsonElement answer, string name) =>
        answer.GetProperty("Properties").GetProperty(name).GetString()!.Trim();

    private static JsonElement.ArrayEnumerator Items(JsonElement answer, string name) =>
        answer.GetProperty("Items").GetProperty(name).EnumerateArray();

    private static string PathOf(JsonElement item) => item.GetProperty("FullPath").GetString()!;

    // Where MSBuild fails to walk a folder, it gives the pattern itself as the one item.
    private static bool IsPattern(JsonElement item) =>
        item.GetProperty("Identity").GetString()!.StartsWith("**", StringComparison.Ordinal);

    private void Evaluate(string kinds, CancellationToken cancellation)
    {
        var sources = new ProjectSources(ProjectFile, Host);
        sources.Read();
        List<string> properties = kinds.Length > 0 ? [$"-p:_LintKinds={kinds}"] : [];
        var reply = MSBuildQuery.Ask(ProjectFile, properties, cancellation);

        // As in a build, the first framework speaks for all.
        if (reply is { } outer && Property(outer, "_LintFramework") is { Length: > 0 } framework)
            reply = MSBuildQuery.Ask(ProjectFile, [.. properties, $"-p:TargetFramework={framework}"], cancellation);
        if (reply is { } answer)
            Read(answer);
        else if (sources.NamesPackage)
            throw MSBuildQuery.Failure(ProjectFile, "Run 'dotnet restore'.");
    }

    private void Read(JsonElement answer)
    {
        var analyzes = PropertyValues.Flag(Property(answer, "RunAnalyzers"))
            ?? PropertyValues.Flag(Property(answer, "RunAnalyzersDuringLiveAnalysis"));
        IsOff = Property(answer, "_LintEnabled") != "true" || analyzes == false;
        HasWork = Property(answer, "_LintHasWork") == "true";

        var kept = Items(answer, "LintFile").Concat(Items(answer, "_LintOtherFile"));
        foreach (var item in kept.Where(item => !IsPattern(item)))
        {
            var isDefault = item.TryGetProperty("IsDefaultLintItem", out var mark) && mark.ValueEquals("true");
            (isDefault ? found : named).Add(PathOf(item));
        }
        listed.UnionWith(Items(answer, "_LintListedFile").Where(item => !IsPattern(item)).Select(PathOf));
        if (Items(answer, "_LintListedFile").Any(IsPattern))
            throw MSBuildQuery.Failure(ProjectFile, "MSBuild could not list its files. 'dotnet build' says more.");

        var request = ToRequest(Items(answer, "_LintSettings").First());
        Settings = new BuildSettings(request, new PropertyReader(request));
    }

    private BuildRequest ToRequest(JsonElement settings)
    {
        var directory = Path.GetDirectoryName(ProjectFile)!;
        var state = Path.GetFullPath(settings.GetProperty("StateDirectory").GetString()!.Replace('\\', '/'), directory);
        var request = new BuildRequest(BuildAction.Lint, directory, state);
        foreach (var setting in settings.EnumerateObject())
        {
            if (setting.Value.GetString()!.Trim() is { Length: > 0 } value)
                request.Properties[setting.Name] = value;
        }
        request.NamedFiles.AddRange(named);
        request.DefaultFiles.AddRange(found);
        request.RemovedFiles.AddRange(listed.Where(path => !found.Contains(path)));
        return request;
    }
}
