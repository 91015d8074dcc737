namespace Lint.Workspace;

/// <summary>A name in a folder. <see cref="IsLink"/> is known only for folders.</summary>
internal sealed record FolderEntry(string Name, bool IsDirectory, bool IsLink)
{
    /// <summary>In ordinal order, hidden files included.</summary>
    public static List<FolderEntry> List(string directory)
    {
        var options = new EnumerationOptions { AttributesToSkip = 0, IgnoreInaccessible = false };
        var entries = new List<FolderEntry>();
        foreach (var item in new DirectoryInfo(directory).EnumerateFileSystemInfos("*", options))
            entries.Add(new FolderEntry(item.Name, item is DirectoryInfo, item is DirectoryInfo { LinkTarget: not null }));
        entries.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
        return entries;
    }
}
