using Lint.Configuration;
using Lint.Inputs;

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
}

/// <summary>Decides which files are linted. With a config, the command line leaves out only what ESLint would.</summary>
internal sealed class FileSelector(LintSession session)
{
    private readonly Dictionary<string, string?> projectRoots = new(PathStyle.Current.Comparer);
    private readonly Dictionary<string, WebProject> projects = new(PathStyle.Current.Comparer);
    private readonly LintOptions options = session.Options;

    /// <summary>Some file so far was covered by an ESLint config.</summary>
    public bool HasMetConfig { get; private set; }

    public IEnumerable<WebProject> Projects => projects.Values;

    public bool UsesDefaults(string directory) => options.ConfigLookup != false && session.Configs.FindConfigFile(directory) is null;

    public bool Enters(string directory)
    {
        if (session.Configs.IsDirectoryIgnored(directory))
            return false;
        var (parent, name) = (Path.GetDirectoryName(directory)!, Path.GetFileName(directory));
        var isForeign = name[0] == '.' || ProjectFiles.IsPackageFolder(name) || name is "bin" or "obj" && FindProjectRoot(parent) == parent;
        if (!isForeign || !LeavesOut(parent))
            return true;
        options.Trace?.Invoke($"Left out {directory}: it is hidden, or holds packages or a build's output.");
        return false;
    }

    public SelectedFile Select(string path, FileOrigin origin)
    {
        var directory = Path.GetDirectoryName(path)!;
        var config = session.Configs.Resolve(path, isNamed: origin != FileOrigin.Found);
        HasMetConfig |= !UsesDefaults(directory);
        if (config.Config is null)
        {
            if (config.Status == ConfigStatus.Ignored && FileKinds.Is(path, FileKinds.Scripts))
                options.Trace?.Invoke($"Left out {path}: {Explain(config)}.");
            return new SelectedFile(path, origin, null, Explain(config));
        }
        if (origin != FileOrigin.Named && LeavesOut(directory) && ProjectOf(directory).WhyLeftOut(path) is { } reason)
        {
            options.Trace?.Invoke($"Left out {path}: {reason}.");
            return new SelectedFile(path, origin, null, reason);
        }
        return new SelectedFile(path, origin, config.Config) { Length = new FileInfo(path) is { Exists: true } info ? info.Length : 0 };
    }

    private static string Explain(FileConfig config) => config.Status switch
    {
        ConfigStatus.Ignored when config.IgnoredBy is { } reason => $"it matches the ignore pattern \"{reason.Pattern.Text}\"{(reason.Entry.File is { } file ? $" in {file}" : "")}",
        ConfigStatus.Ignored => "it matches an ignore pattern",
        ConfigStatus.External => "it is outside the base path of the config",
        _ => "it is unconfigured, since no config entry's 'files' matches it",
    };

    private bool IsAspNet(string directory) => options.AspNet ?? UsesDefaults(directory);

    private bool LeavesOut(string directory) => options.Ignore != false && (options.ProjectDirectory is not null || options.AspNet == true || UsesDefaults(directory));

    private WebProject ProjectOf(string directory)
    {
        var root = options.ProjectDirectory ?? FindProjectRoot(directory)
            ?? (PathStyle.Current.Relative(session.WorkingDirectory, directory) is null ? directory : session.WorkingDirectory);
        return projects.GetValueOrDefault(root) ?? (projects[root] = new WebProject(root, IsAspNet(root), options));
    }

    private string? FindProjectRoot(string? directory)
    {
        if (directory is null)
            return null;
        if (!projectRoots.TryGetValue(directory, out var root))
            projectRoots[directory] = root = HasProjectFile(directory) ? directory : FindProjectRoot(Path.GetDirectoryName(directory));
        return root;
    }

    private static bool HasProjectFile(string directory)
    {
        try
        {
            return Directory.EnumerateFiles(directory, "*proj").Any(path => FileKinds.Is(path, FileKinds.Projects));
        }
        catch (Exception e) when (e.IsFileError())
        {
            return false;
        }
    }
}
