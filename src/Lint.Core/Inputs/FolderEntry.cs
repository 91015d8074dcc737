using System.IO.Enumeration;

namespace Lint.Inputs;

/// <summary>A name in a folder.</summary>
internal sealed class FolderEntry(string folder, string name, bool isDirectory)
{
    public string Name => name;

    public bool IsDirectory => isDirectory;

    /// <summary>Known only for folders. It asks the system, so test it last.</summary>
    public bool IsLink => isDirectory && new DirectoryInfo(Path.Join(folder, name)).LinkTarget is not null;
}

/// <summary>A folder as it was first listed, and the kinds of name that anyone has asked for.</summary>
internal sealed class FolderListing
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly string path;
    private readonly Exception? failure;
    private readonly List<FolderEntry> entries = [];
    private string? asked;

    public FolderListing(string path)
    {
        this.path = path;
        try
        {
            // A FileSystemInfo for each name would take several times as long.
            entries = [.. new FileSystemEnumerable<FolderEntry>(path, ToEntry, Everything)];
        }
        catch (Exception e) when (e.IsFileError())
        {
            failure = e;
        }
    }

    public InputStamp Stamp
    {
        get
        {
            var names = failure is null ? entries.Select(entry => (entry.Name, entry.IsDirectory)) : null;
            return InputStamp.OfListing(path, names, asked ?? "");
        }
    }

    /// <summary>In ordinal order. Null if the folder cannot be listed.</summary>
    public List<FolderEntry>? Entries(string filter, out Exception? error)
    {
        lock (entries)
            asked = Union(asked, filter);
        error = failure;
        if (failure is not null)
            return null;
        var wanted = entries.FindAll(entry => FileKinds.Passes(entry.Name, entry.IsDirectory, filter));
        wanted.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
        return wanted;
    }

    private static string Union(string? filter, string other)
    {
        if (filter is null || other.Length == 0)
            return other;
        return filter.Length == 0 || filter.Contains(other, StringComparison.Ordinal) ? filter : filter + other;
    }

    private FolderEntry ToEntry(ref FileSystemEntry entry) => new(path, entry.FileName.ToString(), entry.IsDirectory);
}
