using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>Turns files, folders and glob patterns into the files to lint.</summary>
internal sealed class FileFinder(RunContext run, FileSelector selector)
{
    private readonly Dictionary<string, SelectedFile> found = new(PathStyle.Current.Comparer);
    private readonly UserPaths paths = new();
    private readonly NestedConfigs nested = new(run, selector);

    public List<SelectedFile> Find(IEnumerable<string> patterns)
    {
        foreach (var pattern in patterns)
        {
            if (string.IsNullOrWhiteSpace(pattern) || pattern.Contains('\0'))
                throw new LintException(DiagnosticCodes.FileNotLinted,
                    "A path to lint is empty. Use \".\" for the working directory.");
            var path = paths.Full(pattern, run.WorkingDirectory);
            if (run.Host.FileExists(path))
                found[path] = selector.Select(path, FileOrigin.Named);
            else
                Search(pattern, path);
        }
        return [.. found.Values];
    }

    private void Search(string pattern, string path)
    {
        var (root, glob, depth) = run.Host.DirectoryExists(path) ? (path, null, int.MaxValue) : SplitGlob(pattern);
        var count = run.Host.DirectoryExists(root) ? Walk(root, "", glob, depth) : 0;
        if (count > 0 || run.Options.ErrorOnUnmatchedPattern == false)
            return;
        throw new LintException(DiagnosticCodes.FileNotLinted, run.Host.DirectoryExists(root) && HasAnyFile(root, glob)
            ? $"All the files that match \"{pattern}\" are ignored, or have no config. "
                + "Name one of them to see why, or pass --no-error-on-unmatched-pattern."
            : $"No file matches \"{pattern}\". Check its spelling, or pass --no-error-on-unmatched-pattern.");
    }

    /// <summary>
    /// The folder before the first wildcard, the pattern after it, and how many names deep that can match.
    /// </summary>
    private (string Root, Glob? Glob, int Depth) SplitGlob(string pattern)
    {
        var names = (OperatingSystem.IsWindows() ? UserPaths.WithoutDevicePrefix(pattern).Replace('\\', '/') : pattern).Split('/');
        var first = Array.FindIndex(names, name => name.Any(c => c is '*' or '?' or '[' or '{' or '(' or '\\'));
        if (first < 0)
            first = names.Length - 1;
        var root = paths.Full(string.Concat(names[..first].Select(name => name + '/')) + '.', run.WorkingDirectory);
        var rest = string.Join('/', names[first..]);
        return (root, new Glob(rest), rest.Contains("**", StringComparison.Ordinal) ? int.MaxValue : names.Length - first);
    }

    private int Walk(string directory, string relative, Glob? glob, int depth)
    {
        run.Caller.Cancellation.ThrowIfCancellationRequested();
        var count = 0;
        foreach (var entry in List(directory))
        {
            var path = Path.Join(directory, entry.Name);
            if (entry.IsDirectory)
            {
                // Links to folders are not followed, as in ESLint, so a loop of them does no harm.
                if (depth > 1 && !entry.IsLink && selector.Enters(path))
                    count += WalkBelow(path, $"{relative}{entry.Name}/", glob, depth - 1);
            }
            else if (glob?.Matches(relative + entry.Name) != false
                && selector.Select(path, glob is null ? FileOrigin.Found : FileOrigin.Matched) is { Config: not null } file)
            {
                found.TryAdd(path, file);
                count++;
            }
        }
        return count;
    }

    private int WalkBelow(string directory, string relative, Glob? glob, int depth)
    {
        try
        {
            return Walk(directory, relative, glob, depth);
        }
        catch (ConfigException e) when (nested.FolderOf(directory) == directory)
        {
            throw new LintException(nested.WithAdvice(e, directory));
        }
    }

    private List<FolderEntry> List(string directory)
    {
        try
        {
            return run.Host.List(directory);
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
        catch (Exception e) when (e.IsFileError())
        {
            throw new LintException(DiagnosticCodes.UnreadableFile,
                $"The folder cannot be read. Ignore it, or change its permissions: {e.Message}", directory);
        }
    }

    private bool HasAnyFile(string directory, Glob? glob, string relative = "") => List(directory).Exists(entry => entry.IsDirectory
        ? !entry.IsLink && HasAnyFile(Path.Join(directory, entry.Name), glob, $"{relative}{entry.Name}/")
        : glob?.Matches(relative + entry.Name) != false);
}
