using System.Collections.Concurrent;
using Lint.Inputs;

namespace Lint.Configuration;

/// <summary>A file as it was just before it was read.</summary>
internal sealed record FileDependency(string Path, long Length, long LastWriteTicksUtc);

/// <summary>All that configs and plugins have looked at. When any of it changes, stored results are stale.</summary>
/// <param name="Files">Files that were read or found.</param>
/// <param name="AbsentPaths">Paths with neither a file nor a folder.</param>
/// <param name="ListedDirectories">Folders whose names were listed.</param>
/// <param name="EnvironmentVariables">The values that were read, null for one that is not set.</param>
internal sealed record ConfigDependencies(
    IReadOnlyList<FileDependency> Files,
    IReadOnlyList<string> AbsentPaths,
    IReadOnlyList<string> ListedDirectories,
    IReadOnlyDictionary<string, string?> EnvironmentVariables);

/// <summary>The one way that configs and plugins see files and the environment, so that it is all recorded. Thread-safe.</summary>
internal sealed class TrackedFileSystem
{
    private readonly ConcurrentDictionary<string, Entry> entries = new();
    private readonly ConcurrentDictionary<string, string[]> listings = new();
    private readonly ConcurrentDictionary<string, string?> variables = new();
    private readonly ConcurrentDictionary<string, string> realPaths = new();

    public bool FileExists(string path) => Probe(path).File is not null;

    public bool DirectoryExists(string path) => Probe(path).IsDirectory;

    public FileDependency? Stat(string path) => Probe(path).File;

    public byte[] ReadBytes(string path)
    {
        Probe(path);
        Probe(RealPath(path));
        return TextFile.ReadBytes(path);
    }

    /// <exception cref="ConfigException">The file cannot be read.</exception>
    public string ReadText(string path)
    {
        try
        {
            return TextFile.Decode(ReadBytes(path)).Text;
        }
        catch (Exception e) when (e.IsFileError())
        {
            throw new ConfigException($"The file cannot be read: {e.Message}", path);
        }
    }

    /// <exception cref="ConfigException">The file cannot be read, or is not JSON.</exception>
    public DataValue ReadJson(string path, bool allowComments = false)
    {
        try
        {
            return DataReader.ParseJson(ReadText(path), allowComments);
        }
        catch (DataSyntaxException e)
        {
            throw new ConfigException(e.Message, path, e.Line, e.Column);
        }
    }

    /// <summary>The names in a folder, in ordinal order.</summary>
    public IReadOnlyList<string> List(string directory) => listings.GetOrAdd(directory, static path =>
    {
        var names = Array.ConvertAll(Directory.GetFileSystemEntries(path), entry => Path.GetFileName(entry));
        Array.Sort(names, StringComparer.Ordinal);
        return names;
    });

    public string? GetEnvironmentVariable(string name) => variables.GetOrAdd(name, InputStamp.ReadVariable);

    /// <param name="isTracked">Makes any variable that is added or removed later count as a change.</param>
    public string[] ListEnvironmentVariables(bool isTracked) =>
        (isTracked ? GetEnvironmentVariable(InputStamp.VariableNames) : InputStamp.ReadVariable(InputStamp.VariableNames))!.Split('=', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>An absolute path with its symbolic links followed.</summary>
    public string RealPath(string path) => RealPath(path, linksLeft: 40);

    public ConfigDependencies GetDependencies()
    {
        var probed = entries.OrderBy(entry => entry.Key, StringComparer.Ordinal).ToList();
        return new ConfigDependencies(
            [.. probed.Select(entry => entry.Value.File).OfType<FileDependency>()],
            [.. probed.Where(entry => entry.Value is { File: null, IsDirectory: false }).Select(entry => entry.Key)],
            [.. listings.Keys.Order(StringComparer.Ordinal)],
            new SortedDictionary<string, string?>(variables, StringComparer.Ordinal));
    }

    private string RealPath(string path, int linksLeft)
    {
        if (realPaths.TryGetValue(path, out var known))
            return known;
        if (Path.GetDirectoryName(path) is not { Length: > 0 } parent || linksLeft == 0)
            return path;
        var directory = RealPath(parent, linksLeft);
        var real = Path.Join(directory, Path.GetFileName(path));
        return realPaths[path] = new FileInfo(real).LinkTarget is { } target
            ? RealPath(Path.TrimEndingDirectorySeparator(Path.GetFullPath(target, directory)), linksLeft - 1)
            : real;
    }

    private Entry Probe(string path) => entries.GetOrAdd(path, static path =>
    {
        if (path.Length == 0 || path.Contains('\0'))
            return new Entry(null, false);
        var file = new FileInfo(path);
        return file.Exists
            ? new Entry(new FileDependency(path, file.Length, file.LastWriteTimeUtc.Ticks), false)
            : new Entry(null, Directory.Exists(path));
    });

    private sealed record Entry(FileDependency? File, bool IsDirectory);
}
