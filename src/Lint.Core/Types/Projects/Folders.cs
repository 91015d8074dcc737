using Lint.Types.Protocol;

namespace Lint.Types;

internal static class Folders
{
    /// <summary>A folder, its parent, and so on to the root.</summary>
    public static IEnumerable<string> From(string? folder)
    {
        for (; !string.IsNullOrEmpty(folder); folder = Path.GetDirectoryName(folder))
            yield return folder;
    }

    /// <summary>The same, but no further than <paramref name="limit"/> if that is on the way.</summary>
    public static IEnumerable<string> UpTo(string? folder, string limit)
    {
        foreach (var current in From(folder))
        {
            yield return current;
            if (current.Equals(limit, CheckerPaths.Comparison))
                yield break;
        }
    }

    /// <summary>Takes either kind of slash, as TypeScript does on every system.</summary>
    public static string Resolve(string path, string folder) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(path.Replace('\\', '/'), folder));

    /// <summary>The path from a folder, with forward slashes.</summary>
    public static string Relative(string folder, string path) =>
        Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');
}
