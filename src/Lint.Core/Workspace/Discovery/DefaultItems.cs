using Lint.Configuration;
using Microsoft.Extensions.FileSystemGlobbing;
using Microsoft.Extensions.FileSystemGlobbing.Abstractions;

namespace Lint.Workspace;

/// <summary>Expands a project's default items as they are now, and holds them against MSBuild's list.</summary>
internal sealed class DefaultItems
{
    private const string WithoutConfig = FileKinds.Scripts + FileKinds.Markup + FileKinds.Folders;
    private const string WithConfig = WithoutConfig + FileKinds.Others;

    private readonly RunContext run;
    private readonly FileSelector selector;
    private readonly HashSet<string> listed = new(PathStyle.Current.Comparer);
    private readonly HashSet<string> met = new(PathStyle.Current.Comparer);
    private readonly HashSet<string> linkTargets = new(PathStyle.Current.Comparer);

    public DefaultItems(RunContext run, FileSelector selector, ProjectItems items)
    {
        (this.run, this.selector) = (run, selector);
        listed.UnionWith(items.Found);
        listed.UnionWith(items.Removed);

        var root = run.WorkingDirectory;
        var matcher = new Matcher().AddInclude("**/*");
        matcher.AddExcludePatterns(items.Excludes.Select(RelativePattern).OfType<string>());
        var matches = matcher.Execute(new Folder(this, root, parent: null, hasConfig: !selector.UsesDefaults(root)));
        Unlisted = [.. matches.Files.Select(match => Path.GetFullPath(match.Path, root))];
    }

    /// <summary>The files that are newer than MSBuild's list, or of a kind that it has not looked for.</summary>
    public List<string> Unlisted { get; }

    /// <summary>Whether a file that MSBuild listed is still there.</summary>
    public bool Exists(string path) => met.Contains(path) || run.Host.FileExists(path);

    /// <summary>Null for a pattern that is not plainly about the project's own folder.</summary>
    private string? RelativePattern(string pattern)
    {
        pattern = pattern.Replace('\\', '/');
        var relative = Path.IsPathRooted(pattern) ? PathStyle.Current.Relative(run.WorkingDirectory, pattern) : pattern;
        var names = relative?.Split('/').Where(name => name is not ("" or ".")).ToList() ?? [];
        return names.Count == 0 || names.Contains("..") ? null : string.Join('/', names);
    }

    private IEnumerable<FileSystemInfoBase> List(Folder folder)
    {
        var hasConfig = folder.HasConfig || selector.HasConfigFile(folder.FullName);
        foreach (var entry in run.Host.ListOrEmpty(folder.FullName, hasConfig ? WithConfig : WithoutConfig))
        {
            var path = Path.Join(folder.FullName, entry.Name);
            if (entry.IsDirectory)
            {
                if (!ProjectFiles.IsPackageFolder(entry.Name) && (!entry.IsLink || LeadsSomewhereNew(path)))
                    yield return new Folder(this, path, folder, hasConfig);
            }
            else if (listed.Contains(path))
            {
                met.Add(path);
            }
            else
            {
                yield return new Leaf(path, folder);
            }
        }
    }

    // MSBuild follows links to folders, but not round a loop.
    private bool LeadsSomewhereNew(string link)
    {
        var target = run.Host.RealPath(link);
        var leadsUp = PathStyle.Current.Relative(target, run.Host.RealPath(run.WorkingDirectory)) is not null;
        return !leadsUp && linkTargets.Add(target);
    }

    /// <summary>Shows the matcher a folder through the tracked host.</summary>
    private sealed class Folder(DefaultItems owner, string fullName, Folder? parent, bool hasConfig) : DirectoryInfoBase
    {
        public override string Name { get; } = Path.GetFileName(fullName);

        public override string FullName => fullName;

        public override DirectoryInfoBase? ParentDirectory => parent;

        /// <summary>A config above the folder may ask for files of any kind.</summary>
        public bool HasConfig => hasConfig;

        public override IEnumerable<FileSystemInfoBase> EnumerateFileSystemInfos() => owner.List(this);

        // The matcher asks by name only for patterns that include without a wildcard.
        public override DirectoryInfoBase? GetDirectory(string path) => null;

        public override FileInfoBase? GetFile(string path) => null;
    }

    private sealed class Leaf(string fullName, Folder parent) : FileInfoBase
    {
        public override string Name { get; } = Path.GetFileName(fullName);

        public override string FullName => fullName;

        public override DirectoryInfoBase ParentDirectory => parent;
    }
}
