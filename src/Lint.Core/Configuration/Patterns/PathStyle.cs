namespace Lint.Configuration;

/// <summary>
/// Path arithmetic for one operating system, without touching the disk, so that either can be tested anywhere.
/// </summary>
internal sealed class PathStyle
{
    public static readonly PathStyle Posix = new(isWindows: false);
    public static readonly PathStyle Windows = new(isWindows: true);
    public static readonly PathStyle Current = OperatingSystem.IsWindows() ? Windows : Posix;

    private readonly bool isWindows;

    private PathStyle(bool isWindows) => this.isWindows = isWindows;

    public StringComparer Comparer => isWindows ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    private char Separator => isWindows ? '\\' : '/';

    /// <summary>The root of an absolute path, and then its names, with <c>.</c> and <c>..</c> worked out.</summary>
    public string[] Split(string path)
    {
        var (root, rest) = isWindows ? SplitWindowsRoot(path.Replace('\\', '/')) : ("/", path);
        var names = new List<string> { root };
        foreach (var name in rest.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (name is not ("." or ".."))
                names.Add(name);
            else if (name == ".." && names.Count > 1)
                names.RemoveAt(names.Count - 1);
        }
        return [.. names];
    }

    /// <summary>Whether a path is the folder or lies below it. Both come from <see cref="Split"/>.</summary>
    public bool Contains(ReadOnlySpan<string> folder, ReadOnlySpan<string> path)
    {
        if (path.Length < folder.Length)
            return false;
        var comparer = Comparer;
        for (var i = 0; i < folder.Length; i++)
        {
            if (!comparer.Equals(folder[i], path[i]))
                return false;
        }
        return true;
    }

    /// <summary>The path from a folder, with forward slashes, or null for a path outside it.</summary>
    public string? Relative(string folder, string path)
    {
        if (IsPlainlyBelow(folder, path))
            return path[(folder.Length + 1)..].Replace(Separator, '/');
        var (outer, inner) = (Split(folder), Split(path));
        return Contains(outer, inner) ? string.Join('/', inner[outer.Length..]) : null;
    }

    /// <summary>
    /// The usual case, in which nothing has to be split: the path is the folder and then ordinary names.
    /// </summary>
    private bool IsPlainlyBelow(string folder, string path)
    {
        // On Windows the first names of a network path belong to its root.
        var hasPlainRoot = isWindows ? folder is [_, ':', ..] : folder is ['/', ..];
        if (!hasPlainRoot || !path.StartsWith(folder, StringComparison.Ordinal))
            return false;
        var rest = path.AsSpan(folder.Length);
        var hasOddName = rest.Contains([Separator, '.'], StringComparison.Ordinal)
            || rest.Contains([Separator, Separator], StringComparison.Ordinal)
            || isWindows && rest.Contains('/');
        return rest is [var first, .., var last] && first == Separator && last != Separator && !hasOddName;
    }

    private static (string Root, string Names) SplitWindowsRoot(string path)
    {
        if (path.StartsWith("//?/UNC/", StringComparison.OrdinalIgnoreCase))
            path = "//" + path["//?/UNC/".Length..];
        else if (path is ['/', '/', '?' or '.', '/', ..])
            path = path[4..];

        if (path is [_, ':', ..])
            return (path[..2], path[2..]);
        if (path is not ['/', '/', ..])
            return ("/", path);
        var parts = path[2..].Split('/', 3);
        return ("//" + string.Join('/', parts.Take(2)), parts.Length == 3 ? parts[2] : "");
    }
}
