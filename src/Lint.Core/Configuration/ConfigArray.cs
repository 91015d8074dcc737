using System.Collections.Concurrent;

namespace Lint.Configuration;

/// <summary>The pattern that keeps a path from being linted.</summary>
internal sealed record IgnoreReason(ConfigEntry Entry, PathPattern Pattern);

/// <summary>The entries that cover a file, even where none of them makes it one to lint.</summary>
internal readonly record struct ConfigMatch(
    ConfigStatus Status, List<ConfigEntry>? Entries = null, IgnoreReason? IgnoredBy = null);

/// <summary>Decides which of a config's entries cover a path. It never touches the disk.</summary>
internal sealed class ConfigArray(string basePath, IReadOnlyList<ConfigEntry> entries, PathStyle style)
{
    private readonly string[] root = style.Split(basePath);
    private readonly ConfigEntry[] globalIgnores = [.. entries.Where(entry => entry.IsGlobalIgnore)];
    private readonly ConcurrentDictionary<string, IgnoreReason?> ignoredDirectories = new();

    private enum Coverage { None, Applies, Selects }

    public ConfigMatch Match(string path)
    {
        var names = style.Split(path);
        if (!style.Contains(root, names))
            return new ConfigMatch(ConfigStatus.External);
        if ((FindIgnoredDirectory(path, names[..^1], levelsUp: 1) ?? FindIgnore(globalIgnores, path, names)) is { } reason)
            return new ConfigMatch(ConfigStatus.Ignored, IgnoredBy: reason);

        var matched = new List<ConfigEntry>();
        var isSelected = false;
        foreach (var entry in entries)
        {
            var coverage = Cover(entry, path, names);
            if (coverage != Coverage.None)
                matched.Add(entry);
            isSelected |= coverage == Coverage.Selects;
        }
        return new ConfigMatch(isSelected ? ConfigStatus.Matched : ConfigStatus.Unconfigured, matched);
    }

    /// <summary>The entries that cover one path or the other, in their order.</summary>
    public IEnumerable<ConfigEntry> MatchEither(string first, string second)
    {
        var (firstNames, secondNames) = (style.Split(first), style.Split(second));
        return entries.Where(entry => Cover(entry, first, firstNames) != Coverage.None || Cover(entry, second, secondNames) != Coverage.None);
    }

    public bool IsDirectoryIgnored(string path)
    {
        var names = style.Split(path);
        return !style.Contains(root, names) || FindIgnoredDirectory(path, names, levelsUp: 0) is not null;
    }

    private Coverage Cover(ConfigEntry entry, string path, string[] names)
    {
        var folder = entry.BasePath ?? root;
        if (entry.IsGlobalIgnore || (entry.BasePath is not null && !style.Contains(folder, names)))
            return Coverage.None;
        var coverage = entry.Files is null ? Coverage.Applies : Coverage.None;
        foreach (var group in entry.Files ?? [])
        {
            if (coverage != Coverage.Selects && MatchesAll(group, path, names.AsSpan(folder.Length)))
                coverage = Array.TrueForAll(group, pattern => pattern.IsUniversal) ? Coverage.Applies : Coverage.Selects;
        }
        return coverage != Coverage.None && entry.Ignores.Count > 0 && FindIgnore([entry], path, names) is not null ? Coverage.None : coverage;
    }

    private static bool MatchesAll(PathPattern[] group, string path, ReadOnlySpan<string> names)
    {
        foreach (var pattern in group)
        {
            if (pattern.MatchesBody(path, names) == pattern.IsNegated)
                return false;
        }
        return true;
    }

    /// <summary>Nothing in an ignored folder can be unignored, so the outermost one decides.</summary>
    private IgnoreReason? FindIgnoredDirectory(string path, string[] names, int levelsUp)
    {
        if (names.Length <= root.Length)
            return null;
        var key = string.Join('/', names);
        if (ignoredDirectories.TryGetValue(key, out var known))
            return known;
        var directory = path.TrimEnd('/', '\\');
        for (var i = 0; i < levelsUp; i++)
            directory = directory[..Math.Max(0, directory.AsSpan().LastIndexOfAny('/', '\\'))];
        return ignoredDirectories[key] = FindIgnoredDirectory(directory, names[..^1], levelsUp: 1)
            ?? FindIgnore(globalIgnores, directory + Path.DirectorySeparatorChar, [.. names, ""]);
    }

    private IgnoreReason? FindIgnore(ReadOnlySpan<ConfigEntry> ignoring, string path, string[] names)
    {
        IgnoreReason? reason = null;
        foreach (var entry in ignoring)
        {
            var folder = entry.BasePath ?? root;
            if (!style.Contains(folder, names) || names.AsSpan(folder.Length) is [] or [""])
                continue;
            foreach (var pattern in entry.Ignores)
            {
                if (pattern.IsNegated == (reason is not null) && pattern.MatchesBody(path, names.AsSpan(folder.Length)))
                    reason = pattern.IsNegated ? null : new IgnoreReason(entry, pattern);
            }
        }
        return reason;
    }
}
