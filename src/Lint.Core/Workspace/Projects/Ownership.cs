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
    private const int LargeFile = 20_000;

    private readonly PageIndex index;
    private readonly Func<string, Evidence> evidenceOf;
    private readonly Dictionary<string, Resident> residents = [];
    private readonly StrayFolders folders;
    private readonly CompiledPages compiled;

    public Ownership(PageIndex index, ProjectFiles files, Func<string, Evidence> evidenceOfFile)
    {
        this.index = index;
        evidenceOf = path => evidenceOfFile(Path.GetFullPath(path, files.Root));
        compiled = new CompiledPages(index.Files, HasCode);
        var loaded = index.Loaded;
        var pages = index.Files.Where(file => PageScope.IsHost(file.Key) && loaded.Contains(file.Key));
        var ties = new Ties(pages.Select(page => page.Value), files.All);
        var withCode = index.Files.Keys.Where(path => FileKinds.Is(path, ".cs;.cshtml;.razor;"))
            .Select(StrayFolders.ParentOf).Except([""]).ToHashSet();
        foreach (var (path, facts) in index.Files)
        {
            if (LoadedFiles.NeedsNoMention(path, facts) || facts.Size + facts.Links.Count == 0)
                continue;

            // A script beside a view or a class may be loaded by convention.
            var seemsUsed = ties.IsCalled(facts) || withCode.Contains(StrayFolders.ParentOf(path));
            var isUsed = loaded.Contains(path) || !PageScope.IsHost(path) && seemsUsed;
            var isBound = ties.Binds(facts) || HasOwnName(path);
            var isTied = isBound || ties.FindsElements(facts);
            residents[path] = new Resident(path, facts.Size, isUsed, isTied) { IsBound = isBound };
        }
        folders = new StrayFolders(residents.Values, name => IsUsual(name.ToLowerInvariant()));

        bool IsUsual(string name) =>
            NameClues.IsCommonName(name) || NameClues.IsWebContent(name) || ties.IsRouteWord(name);

        bool HasCode(string page) => Path.GetFullPath(page, files.Root) is var path
            && (files.Contains(path + ".cs") || files.Host.FileExists(path + ".vb"));
    }

    /// <summary>Null for a file that counts as the project's own.</summary>
    /// <param name="path">From the project's folder.</param>
    public string? WhyUnclear(string path)
    {
        if (index.Files[path].Has(FileTraits.SetsRules))
            return null;
        if (compiled.Includes(path) && !HasOwnName(path))
            return "it came with Web Forms pages whose code is not in the project";
        if (!residents.TryGetValue(path, out var file))
            return null;
        var isSmall = file.Size < SmallFile && evidenceOf(path).Weight < Evidence.Enough;
        var mayBeNew = isSmall && !file.IsPage && (file.IsUsed || folders.IsUsual(file.Folder));
        if (file.Size >= LargeFile && !HasOwnName(path) && NameClues.IsOfKnownLibrary(Path.GetFileName(path)))
            return "it is large, and it has the name of a known library";
        if (mayBeNew || file.IsUsed && (file.IsBound || file.IsTied && folders.IsUsual(file.Folder)))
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
        // The ties of a script that does not parse are not known.
        if (index.Files[file.Path].Has(FileTraits.OpenExports))
            return null;
        var evidence = evidenceOf(file.Path);
        var isAmongOwn = file.IsUsed && folders.HasTiedNeighbour(file);
        if (IsSuspect(file, evidence, isAmongOwn))
            return $"nothing ties it to the project, and {evidence.Reasons}";
        return IsPackedAlone(file) ? "nothing ties it to the project, and it has a folder to itself" : null;
    }

    // People write long scripts and plugins too, so for one that is in use it takes a name, or the company of
    // libraries.
    private bool IsSuspect(Resident file, Evidence evidence, bool isAmongOwn)
    {
        var clues = evidence.Clues;
        if (!file.IsUsed || clues.Exists(clue => clue.IsCredit))
            return evidence.Weight >= Evidence.Enough - (isAmongOwn ? 1 : 2);
        var isNamedAsPlugin = clues.Exists(clue => clue is { FitsAnyPlugin: true, Weight: > 1 });
        var isInOddPlace = !folders.IsUsual(file.Folder) && clues.Exists(clue => clue.IsOfPlace);
        return evidence.Weight >= Evidence.Enough - 1 && (isNamedAsPlugin || isInOddPlace);
    }

    // As in cloud/js/cloud.js.
    private bool IsPackedAlone(Resident file) => !file.IsPage && !folders.IsUsual(file.Folder) && folders.IsAlone(file)
        && file.Folder.Split('/').TakeLast(2)
            .Contains(Path.GetFileNameWithoutExtension(file.Path), StringComparer.OrdinalIgnoreCase);
}
