using Lint.Analysis;
using Lint.Configuration;

namespace Lint.Workspace;

internal enum FileOrigin
{
    /// <summary>The user named this very file.</summary>
    Named,

    /// <summary>A glob pattern matches it.</summary>
    Matched,

    /// <summary>It lies in a folder that is linted.</summary>
    Found,
}

/// <summary>A file with the config to lint it with, or with the reason why it has none.</summary>
internal sealed record SelectedFile(string Path, FileOrigin Origin, ResolvedConfig? Config, string? WhyNot = null)
{
    public long Length { get; init; }

    /// <summary>Null unless globals are shared across pages.</summary>
    public PageScope? Page { get; init; }

    /// <summary>Tells whose code it is. Null for a file that the user has claimed.</summary>
    public ProjectPages? Origins { get; init; }
}

/// <summary>
/// Decides which files are linted. With a config, the command line leaves out only what ESLint would.
/// </summary>
internal sealed class FileSelector(RunContext run)
{
    private readonly Dictionary<string, string?> projectRoots = new(PathStyle.Current.Comparer);
    private readonly Dictionary<string, string?> foreignConfigs = new(PathStyle.Current.Comparer);
    private readonly Dictionary<string, WebProject> plainProjects = new(PathStyle.Current.Comparer);
    private readonly Dictionary<string, WebProject> aspNetProjects = new(PathStyle.Current.Comparer);
    private readonly LintOptions options = run.Options;
    private readonly Action<string>? trace = run.Caller.Trace;

    public IEnumerable<WebProject> Projects => plainProjects.Values.Concat(aspNetProjects.Values);

    public bool UsesDefaults(string directory) =>
        options.ConfigLookup != false && run.Configs.FindConfigFile(directory) is null;

    public bool Enters(string directory)
    {
        if (WhyConfigIsForeign(directory) is { } reason)
        {
            trace?.Invoke($"Left out {directory}: {reason}.");
            return false;
        }
        if (run.Configs.IsDirectoryIgnored(directory))
            return false;
        var (parent, name) = (Path.GetDirectoryName(directory)!, Path.GetFileName(directory));
        var isForeign = name[0] == '.' || ProjectFiles.IsPackageFolder(name) || name is "bin" or "obj" && FindProjectRoot(parent) == parent;
        if (!isForeign || !LeavesOut(parent))
            return true;
        trace?.Invoke($"Left out {directory}: it is hidden, or holds packages or a build's output.");
        return false;
    }

    public SelectedFile Select(string path, FileOrigin origin)
    {
        var directory = Path.GetDirectoryName(path)!;
        if (origin != FileOrigin.Named && WhyConfigIsForeign(directory) is { } why)
            return LeaveOut(path, origin, why);
        var isAspNet = IsAspNet(directory);
        var config = run.Configs.Resolve(path, isNamed: origin != FileOrigin.Found, isOnPage: isAspNet);

        // A config may hand markup to a plugin instead.
        var isOurs = config.Config is null or { Processor: null, Language: null, CustomParser: null };
        var isHost = isAspNet && isOurs && PageScope.IsHost(path) && config.Status is ConfigStatus.Matched or ConfigStatus.Unconfigured;
        if (config.Config is null && !isHost)
        {
            var isIgnoredScript = config.Status == ConfigStatus.Ignored && FileKinds.Is(path, FileKinds.Scripts);
            return LeaveOut(path, origin, Explain(config), isNews: isIgnoredScript);
        }

        var mayLeaveOut = origin != FileOrigin.Named && LeavesOut(directory);
        if (mayLeaveOut && (ProjectOf(directory).WhyLeftOut(path)
            ?? (isOurs ? null : ProjectOf(directory).WhyVendored(path))) is { } reason)
            return LeaveOutAsForeign(path, origin, reason);
        var file = new SelectedFile(path, origin, isHost ? run.Configs.ResolveEmbedded(path) : config.Config)
        {
            Length = run.Host.Stat(path).Length,
        };
        return isAspNet && isOurs ? PlaceOnPage(file, mayLeaveOut) : file;
    }

    /// <summary>
    /// Text without a path has the config of a script in the working directory, and is part of no page.
    /// </summary>
    public SelectedFile SelectBuffer(string path)
    {
        if (path != LintResult.AnonymousPath)
            return Select(path, FileOrigin.Named);
        var placeholder = Path.Join(run.WorkingDirectory, "__placeholder__.js");
        var config = run.Configs.Resolve(placeholder, isNamed: true);
        return new SelectedFile(config.Config is null ? placeholder : path, FileOrigin.Named, config.Config, Explain(config));
    }

    /// <summary>The C# files of a project that have interop calls to check.</summary>
    public IEnumerable<string> InteropFiles(string directory) =>
        IsAspNet(directory) ? PagesOf(directory).InteropFiles : [];

    private SelectedFile PlaceOnPage(SelectedFile file, bool mayLeaveOut)
    {
        var pages = PagesOf(Path.GetDirectoryName(file.Path)!);
        if (mayLeaveOut && pages.WhyVendored(file.Path) is { } reason)
            return LeaveOutAsForeign(file.Path, file.Origin, reason);
        var facts = pages.FactsOf(file.Path);
        if (file.Origin != FileOrigin.Named && FileKinds.Is(file.Path, ".cs;") && facts.Calls.Count == 0)
            return LeaveOut(file.Path, file.Origin, "it has no interop calls", isNews: false);
        run.Omissions.Blocks[file.Path] = facts.SkippedLines.Count;
        foreach (var line in facts.SkippedLines)
            trace?.Invoke(
                $"Skipped the script at {file.Path}({line}): with its server code, it cannot be read as JavaScript.");
        var scope = pages.ScopeOf(file.Path, isNamed: !mayLeaveOut);
        if (scope.HasUses)
            pages.Application!.Prepare(scope.ContextOf(facts, file.Config!), file.Config!);
        return file with { Page = scope, Origins = mayLeaveOut ? pages : null };
    }

    private SelectedFile LeaveOutAsForeign(string path, FileOrigin origin, string reason)
    {
        run.Omissions.Files.Add(path);
        return LeaveOut(path, origin, reason);
    }

    private SelectedFile LeaveOut(string path, FileOrigin origin, string reason, bool isNews = true)
    {
        if (isNews)
            trace?.Invoke($"Left out {path}: {reason}.");
        return new SelectedFile(path, origin, null, reason);
    }

    private ProjectPages PagesOf(string directory)
    {
        var pages = PagesOf(ProjectOf(directory));
        pages.Complete(
            root => PagesOf(ProjectAt(root, isAspNet: true)), root => ProjectAt(root, isAspNet: true).Files);
        return pages;
    }

    private ProjectPages PagesOf(WebProject project) => project.Pages ??= new ProjectPages(project, run);

    private static string Explain(FileConfig config) => config.Status switch
    {
        ConfigStatus.Ignored when config.IgnoredBy is { } reason =>
            $"it matches the ignore pattern \"{reason.Pattern.Text}\"{(reason.Entry.File is { } file ? $" in {file}" : "")}",
        ConfigStatus.Ignored => "it matches an ignore pattern",
        ConfigStatus.External => "it is outside the base path of the config",
        _ => "it is unconfigured, since no config entry's 'files' matches it",
    };

    /// <summary>
    /// A library may come with its authors' config, whose plugins the project does not have. So this must not load it.
    /// </summary>
    private string? WhyConfigIsForeign(string directory)
    {
        if (foreignConfigs.TryGetValue(directory, out var why))
            return why;
        if ((options.ProjectDirectory ?? FindProjectRoot(directory)) is not { } root)
            return null;
        if (root.Length >= directory.Length || PathStyle.Current.Relative(root, directory) is null)
            return null;
        return foreignConfigs[directory] = WhyConfigIsForeign(Path.GetDirectoryName(directory)!) ?? OwnReason();

        string? OwnReason()
        {
            if (!HasConfigFile(directory) || !LeavesOut(root))
                return null;
            var reason = ProjectAt(root, IsAspNet(root)).WhyVendored(Path.Join(directory, "index.js"));
            return reason is not null && LeavesOut(run.WorkingDirectory) ? $"{reason}, with a config of its own" : null;
        }
    }

    private bool IsAspNet(string directory) => options.AspNet ?? UsesDefaults(directory);

    private bool LeavesOut(string directory) => options.Ignore != false
        && (options.ProjectDirectory is not null || options.AspNet == true || UsesDefaults(directory));

    private WebProject ProjectOf(string directory)
    {
        var root = options.ProjectDirectory ?? FindProjectRoot(directory)
            ?? (PathStyle.Current.Relative(run.WorkingDirectory, directory) is null ? directory : run.WorkingDirectory);
        return ProjectAt(root, IsAspNet(directory));
    }

    private WebProject ProjectAt(string root, bool isAspNet)
    {
        var known = isAspNet ? aspNetProjects : plainProjects;
        return known.GetValueOrDefault(root) ?? (known[root] = new WebProject(root, isAspNet, options, run.Host));
    }

    private string? FindProjectRoot(string? directory)
    {
        if (directory is null)
            return null;
        if (!projectRoots.TryGetValue(directory, out var root))
            projectRoots[directory] = root = HasProjectFile(directory) ? directory : FindProjectRoot(Path.GetDirectoryName(directory));
        return root;
    }

    private bool HasProjectFile(string directory) => run.Host.ListOrEmpty(directory, FileKinds.Projects).Count > 0;

    public bool HasConfigFile(string directory) => run.Host.ListOrEmpty(directory, FileKinds.Configs)
        .Exists(entry => entry.Name != "package.json" || HoldsConfig(Path.Join(directory, entry.Name)));

    private bool HoldsConfig(string manifest)
    {
        try
        {
            return run.Host.Read(manifest).Text.Contains("\"eslintConfig\"", StringComparison.Ordinal);
        }
        catch (Exception e) when (e.IsFileError())
        {
            return false;
        }
    }
}
