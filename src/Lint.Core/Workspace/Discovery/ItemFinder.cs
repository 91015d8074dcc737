using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>Turns a project's items into the files to lint.</summary>
internal sealed class ItemFinder(RunContext run, FileSelector selector)
{
    private readonly HashSet<string> seen = new(PathStyle.Current.Comparer);
    private readonly UserPaths paths = new();
    private readonly NestedConfigs nested = new(run, selector);
    private readonly HashSet<string> brokenFolders = new(PathStyle.Current.Comparer);

    public static LintMessage UnlistableWarning => LintMessage.ForFile(
        DiagnosticCodes.UnlistableProject,
        LintSeverity.Warning,
        "MSBuild could not list the project's files, so 'LintFile Remove' has no effect. "
        + "Look for a folder with a backslash in its name, or with too long a path, and remove it.");

    /// <summary>The faults of the folders whose own config is broken. The other files are still linted.</summary>
    public List<LintException> FailedConfigs { get; } = [];

    /// <exception cref="StaleItemsException">The items no longer say what to lint.</exception>
    public List<SelectedFile> Find(ProjectItems items)
    {
        var named = items.Named.Select(path => paths.Full(path, run.WorkingDirectory)).ToList();
        var defaults = items.HasDefaultItems ? new DefaultItems(run, selector, items) : null;
        if (!items.IsFresh)
            ThrowIfStale(named, items.Found, defaults?.Unlisted ?? []);

        var files = new List<SelectedFile>();
        Add(files, named, FileOrigin.Named);
        if (defaults is not null)
        {
            Add(files, items.IsUnlistable ? defaults.Unlisted : items.Found.Where(defaults.Exists), FileOrigin.Found);
            Add(files, selector.InteropFiles(run.WorkingDirectory), FileOrigin.Found);
        }
        TraceLibraries();
        return files;
    }

    private void ThrowIfStale(List<string> named, IReadOnlyList<string> found, List<string> unlisted)
    {
        var configFolders = named.Concat(found).Select(ConfigFolderOf);
        var configsInUse = new Lazy<HashSet<string?>>(() => new(configFolders, PathStyle.Current.Comparer));
        var stale = named.FindAll(path => !run.Host.FileExists(path));
        foreach (var path in unlisted.Except(named, PathStyle.Current.Comparer))
        {
            // The project may have removed the whole folder, and then its config must not be loaded.
            var mayBeRemoved = ConfigFolderOf(path) is { } folder && !configsInUse.Value.Contains(folder);
            if (mayBeRemoved || WouldBeLinted(path))
                stale.Add(path);
        }
        if (stale.Count > 0)
            throw new StaleItemsException(stale);
    }

    private bool WouldBeLinted(string path)
    {
        try
        {
            return selector.Select(path, FileOrigin.Found).Config is not null;
        }
        catch (ConfigException) when (ConfigFolderOf(path) is not null)
        {
            // A listed file has the same config, and will report it.
            return false;
        }
    }

    private void Add(List<SelectedFile> files, IEnumerable<string> items, FileOrigin origin)
    {
        foreach (var path in items.Where(seen.Add))
        {
            try
            {
                files.Add(selector.Select(path, origin));
            }
            catch (ConfigException e) when (ConfigFolderOf(path) is { } folder)
            {
                NoteBroken(folder, e, origin);
            }
        }
    }

    private void NoteBroken(string folder, ConfigException fault, FileOrigin origin)
    {
        if (!brokenFolders.Add(folder))
            return;
        if (origin == FileOrigin.Found && nested.IsIgnored(folder))
        {
            run.Caller.Trace?.Invoke($"Left out {folder}: it is ignored, and its own config does not load.");
            return;
        }
        FailedConfigs.Add(new LintException(nested.WithAdvice(fault, folder)));

        // The cause may be a lock or a deadline.
        run.Host.NoteVolatile("the cause of the last failure");
        run.Session.HasFailedConfig = true;
    }

    private string? ConfigFolderOf(string path) => nested.FolderOf(Path.GetDirectoryName(path)!);

    // The default items never have these, so the selector has not met them.
    private void TraceLibraries()
    {
        var libraries =
            from project in selector.Projects
            where project.Files.Root == run.WorkingDirectory
            from path in project.Files.All
            where !seen.Contains(path) && FileKinds.Is(path, FileKinds.Scripts)
            let reason = project.WhyVendored(path)
            where reason is not null
            select (Path: path, Line: $"Left out {LibraryOf(path)}: {reason}.");
        var traced = new HashSet<string>();
        foreach (var (path, line) in libraries)
        {
            run.Omissions.Files.Add(path);
            if (traced.Add(line))
                run.Caller.Trace?.Invoke(line);
        }
    }

    // A library's folder may hold thousands of files.
    private string LibraryOf(string path)
    {
        var libraries = Path.Join(run.WorkingDirectory, "wwwroot", "lib") + Path.DirectorySeparatorChar;
        var end = path.StartsWith(libraries, StringComparison.Ordinal) ? path.IndexOf(Path.DirectorySeparatorChar, libraries.Length) : -1;
        return end > 0 ? path[..end] : path;
    }
}
