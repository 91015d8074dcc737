namespace Lint.Inputs;

/// <summary>A name in a folder.</summary>
internal sealed class FolderEntry(FileSystemInfo item)
{
    public string Name { get; } = item.Name;

    public bool IsDirectory => item is DirectoryInfo;

    /// <summary>Known only for folders. It asks the system, so test it last.</summary>
    public bool IsLink => IsDirectory && item.LinkTarget is not null;
}

/// <summary>A folder as it was first listed, and the kinds of name that anyone has asked for.</summary>
internal sealed class FolderListing
{
    private readonly string path;
    private readonly FileSystemInfo[]? items;
    private readonly Exception? failure;
    private readonly List<FolderEntry> entries = [];
    private string? asked;

    public FolderListing(string path)
    {
        this.path = path;
        try
        {
            items = new DirectoryInfo(path).GetFileSystemInfos();
        }
        catch (Exception e) when (e.IsFileError())
        {
            failure = e;
            return;
        }
        foreach (var item in items)
            entries.Add(new FolderEntry(item));
        entries.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
    }

    public InputStamp Stamp => InputStamp.OfListing(path, items, asked ?? "");

    /// <summary>Null if the folder cannot be listed.</summary>
    public List<FolderEntry>? Entries(string filter, out Exception? error)
    {
        lock (entries)
            asked = Union(asked, filter);
        error = failure;
        return failure is null ? entries.FindAll(entry => FileKinds.Passes(entry.Name, entry.IsDirectory, filter)) : null;
    }

    private static string Union(string? filter, string other)
    {
        if (filter is null || other.Length == 0)
            return other;
        return filter.Length == 0 || filter.Contains(other, StringComparison.Ordinal) ? filter : filter + other;
    }
}
