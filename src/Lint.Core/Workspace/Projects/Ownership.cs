using Lint.Analysis;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>
/// Among the files that are not left out, finds those that may be other people's all the same. It is asked only about
/// files with warnings.
/// </summary>
internal sealed class Ownership
{
    // A file of some forty lines. Libraries are longer.
    private const int SmallFile = 1500;

    private readonly PageIndex index;
    private readonly Func<string, Evidence> evidenceOf;
    private readonly Dictionary<string, Resident> residents = [];
    private readonly StrayFolders folders;

    /// <param name="index">The project.</param>
    /// <param name="paths">All its files.</param>
    /// <param name="evidenceOf">Takes a path from its folder.</param>
    public Ownership(PageIndex index, IEnumerable<string> paths, Func<string, Evidence> evidenceOf)
    {
        (this.index, this.evidenceOf) = (index, evidenceOf);
        var loaded = index.Loaded;
        var pages = index.Files.Where(file => PageScope.IsHost(file.Key) && loaded.Contains(file.Key));
        var ties = new Ties(pages.Select(page => page.Value), paths);
        foreach (var (path, facts) in index.Files)
        {
            if (LoadedFiles.NeedsNoMention(path, facts) || facts.Size + facts.Links.Count == 0)
                continue;
            var isUsed = loaded.Contains(path) || !PageScope.IsHost(path) && ties.IsCalled(facts);
            residents[path] = new Resident(path, facts.Size, isUsed, ties.Binds(facts) || HasOwnName(path));
        }
        folders = new StrayFolders(residents.Values, name => IsUsual(name.ToLowerInvariant()) || ties.IsRouteWord(name));

        static bool IsUsual(string name) => NameClues.IsCommonName(name) || NameClues.IsWebContent(name);
    }

    /// <summary>Null for a file that counts as the project's own.</summary>
    /// <param name="path">From the project's folder.</param>
    public string? WhyUnclear(string path)
    {
        if (!residents.TryGetValue(path, out var file) || index.Files[path].Has(FileTraits.SetsRules))
            return null;
        var isSmall = file.Size < SmallFile && evidenceOf(path).Weight < Evidence.Enough;
        var mayBeNew = isSmall && !file.IsPage && (file.IsUsed || folders.IsUsual(file.Folder));
        if (file is { IsUsed: true, IsTied: true } || mayBeNew)
            return null;
        var isTelling = index.Loaded.IsTelling || index.Loaded.HasViews && !folders.IsUsual(file.Folder);
        if (isTelling && !HasOwnName(path) && folders.WhyStray(file) is { } reason)
            return reason;
        return file.IsTied || isSmall ? null : WhyLikeLibrary(file);
    }

    private bool HasOwnName(string path) => evidenceOf(path).Clues.Exists(clue => clue.IsOwnName);

    // It fell just short of being left out, and nothing speaks for it.
    private string? WhyLikeLibrary(Resident file)
    {
        var evidence = evidenceOf(file.Path);
        var isAmongOwn = file.IsUsed && folders.HasTiedNeighbour(file);
        var isBroken = index.Files[file.Path].Has(FileTraits.OpenExports);
        if (isBroken && file.IsUsed)
            return null;
        if (evidence.Weight >= Evidence.Enough - (isAmongOwn ? 1 : 2))
            return $"nothing ties it to the project, and {evidence.Reasons}";
        return !isAmongOwn && IsPackedAlone(file)
            ? "nothing ties it to the project, and it has a folder of its name" : null;
    }

    // As in cloud/js/cloud.js.
    private bool IsPackedAlone(Resident file) => !file.IsPage && !folders.IsUsual(file.Folder)
        && file.Folder.Split('/').TakeLast(2)
            .Contains(Path.GetFileNameWithoutExtension(file.Path), StringComparer.OrdinalIgnoreCase);
}
