namespace Lint.Text;

/// <summary>
/// Gives each file one name, however a user wrote it. Suppressions, .editorconfig sections and a config's patterns
/// all compare names exactly, even where the file system does not.
/// </summary>
internal sealed class UserPaths
{
    private readonly Dictionary<string, string> spellings = [];
    private readonly Dictionary<string, ILookup<string, string>> listings = [];

    /// <summary>
    /// A full path in its ordinary form, with the letter case that it has on disk as far as it exists.
    /// </summary>
    public static string Resolve(string path, string directory) => new UserPaths().Full(path, directory);

    /// <summary>Drops Windows' <c>\\?\</c>, which .NET adds by itself where a path needs it.</summary>
    public static string WithoutDevicePrefix(string path) => path switch
    {
        ['\\' or '/', '\\' or '/', '?' or '.', '\\' or '/', _, ':', ..] => path[4..],
        _ when path.StartsWith(@"\\?\UNC\", StringComparison.OrdinalIgnoreCase) => @"\\" + path[@"\\?\UNC\".Length..],
        _ => path,
    };

    /// <inheritdoc cref="Resolve"/>
    public string Full(string path, string directory)
    {
        var ordinary = OperatingSystem.IsWindows() ? WithoutDevicePrefix(path) : path;
        return Spell(Path.TrimEndingDirectorySeparator(Path.GetFullPath(ordinary, directory)));
    }

    private static string SwapCase(string name) =>
        string.Concat(name.Select(c => char.IsUpper(c) ? char.ToLowerInvariant(c) : char.ToUpperInvariant(c)));

    private static ILookup<string, string> List(string directory)
    {
        string[] entries;
        try
        {
            entries = Directory.GetFileSystemEntries(directory);
        }
        catch (Exception e) when (e.IsFileError())
        {
            entries = [];
        }
        return entries.Select(entry => Path.GetFileName(entry)).ToLookup(name => name, StringComparer.OrdinalIgnoreCase);
    }

    private string Spell(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path is [_, ':', ..] ? path.ToUpperInvariant() : path;
        if (!spellings.TryGetValue(parent, out var directory))
            spellings[parent] = directory = Spell(parent);
        return Path.Join(directory, NameOnDisk(directory, Path.GetFileName(path)));
    }

    private string NameOnDisk(string directory, string name)
    {
        // Whether case counts is up to each folder: Linux mounts Windows' drives, and NTFS can be told to mind it.
        var swapped = SwapCase(name);
        var ignoresCase = swapped != name && Path.Exists(Path.Join(directory, swapped));
        if (!ignoresCase)
            return name;
        if (!listings.TryGetValue(directory, out var names))
            listings[directory] = names = List(directory);
        var isExact = names[name].Contains(name);
        return isExact || !Path.Exists(Path.Join(directory, name)) ? name : names[name].FirstOrDefault(name);
    }
}
