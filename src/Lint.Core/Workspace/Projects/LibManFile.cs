using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>A library that LibMan restores. With <paramref name="Files"/> null, its whole folder is LibMan's.</summary>
internal sealed record RestoredLibrary(string Name, string Folder, IReadOnlyList<Glob>? Files)
{
    public bool Covers(string path) => PathStyle.Current.Relative(Folder, path) is { } relative
        && (Files is null || Files.Any(file => file.Matches(relative)));
}

/// <summary>Reads libman.json.</summary>
internal static class LibManFile
{
    public static List<RestoredLibrary> ReadAll(ProjectFiles project) =>
    [
        .. project.Named(name => name.Equals("libman.json", StringComparison.OrdinalIgnoreCase))
            .SelectMany(path => Read(path, project.ReadSettings(path) ?? DataObject.Empty)),
    ];

    private static IEnumerable<RestoredLibrary> Read(string path, DataObject manifest)
    {
        foreach (var library in manifest["libraries"].AsList().OfType<DataObject>())
        {
            var id = library.StringAt("library") ?? "";
            var at = id.LastIndexOf('@');
            var (name, version) = at > 0 ? (id[..at], id[(at + 1)..]) : (id, "");
            var destination = library.StringAt("destination") ?? manifest.StringAt("defaultDestination");
            var mappings = library["fileMappings"].AsList().OfType<DataObject>().ToList();
            foreach (var part in mappings.Count > 0 && library["files"] is null ? mappings : [library, .. mappings])
            {
                if ((part.StringAt("destination") ?? destination) is not { } folder || folder.Contains('\0'))
                    continue;
                folder = folder.Replace("[Name]", name.Split('/')[^1]).Replace("[Version]", version);
                var relative = "./" + folder.Trim().Replace('\\', '/').TrimStart('~');
                folder = Path.GetFullPath(relative, Path.GetDirectoryName(path)!);
                yield return new RestoredLibrary(name, folder, IsShared(folder, path) ? ListedFiles(part, name) : null);
            }
        }
    }

    // People also restore into the folder that has their own scripts.
    private static bool IsShared(string folder, string manifest) =>
        PathStyle.Current.Relative(Path.GetDirectoryName(manifest)!, folder)?.TrimEnd('/').ToLowerInvariant()
            is null or "" or "wwwroot" or "wwwroot/js" or "wwwroot/scripts" or "scripts" or "js";

    private static List<Glob> ListedFiles(DataObject library, string name)
    {
        if (library["files"] is not { } files)
            return [new Glob($"**/{Path.GetFileNameWithoutExtension(name)}*")];
        var patterns = files.AsList().OfType<DataString>().Select(file => file.Value.Replace('\\', '/'));
        return [.. patterns.Where(pattern => !pattern.StartsWith('!')).Select(pattern => new Glob(pattern))];
    }
}
