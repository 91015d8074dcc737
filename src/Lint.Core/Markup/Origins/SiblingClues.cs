namespace Lint.Markup;

/// <summary>What the scripts around a file say about it. Paths are from the project's folder, in lower case.</summary>
internal sealed class SiblingClues
{
    private const int ScriptsOfDistribution = 10;
    private const int LibrariesOfCollection = 3;

    // By a folder's path, with a slash at its end.
    private readonly Dictionary<string, Folder> folders = [];

    /// <param name="scripts">Each with whether it is other people's by itself. A project's build output is not among
    /// them.</param>
    public SiblingClues(IEnumerable<(string Path, bool IsForeign)> scripts)
    {
        foreach (var (path, isForeign) in scripts)
        {
            var names = path.Split('/');
            var stem = Letters(KnownLibraries.Stem(names[^1]));
            foreach (var (depth, key) in FoldersOf(names))
            {
                var folder = folders.GetValueOrDefault(key) ?? (folders[key] = new Folder());
                var entry = folder.Entries.GetValueOrDefault(names[depth + 1]);
                folder.Entries[names[depth + 1]] = (entry.Scripts + 1, entry.Foreign + (isForeign ? 1 : 0));
                folder.Scripts++;
                folder.HasOwnLibrary |= isForeign && IsNamedAfter(names[depth], stem);
            }
        }
    }

    /// <summary>The weightiest clue from the folders that a file is in, if there is any.</summary>
    public Clue? Of(string path)
    {
        var names = path.Split('/');
        return FoldersOf(names).Where(item => folders.ContainsKey(item.Key))
            .SelectMany(item => CluesOf(folders[item.Key], names, item.Depth))
            .MaxBy(clue => clue.Weight);
    }

    private static IEnumerable<Clue> CluesOf(Folder folder, string[] names, int depth)
    {
        var (name, isDirect) = (names[depth], depth == names.Length - 2);
        if (folder.HasOwnLibrary)
        {
            var isLarge = folder.Scripts >= ScriptsOfDistribution;
            yield return new Clue(isLarge ? Evidence.Enough : isDirect
                ? 2 : 3, $"it came with the library {name}")
            { OnceSufficed = isLarge };
        }

        var others = folder.Entries.Where(entry => entry.Key != names[depth + 1] || IsKnown(entry.Key)).ToList();
        var libraries = others.Count(entry => 2 * entry.Value.Foreign >= entry.Value.Scripts || IsKnown(entry.Key));
        var isForLibraries = name is "plugins" or "lib" or "libs" or "libraries" or "vendor" or "vendors";
        var isMostlyLibraries = 5 * libraries >= 3 * others.Count;
        var reason = $"it lies among libraries in {name}";
        var amongLibraries = new Clue(isMostlyLibraries ? Evidence.Enough : 2, reason);
        if (libraries >= LibrariesOfCollection && isForLibraries)
            yield return amongLibraries with { OnceSufficed = true, FitsAnyPlugin = isDirect && name == "plugins" };
        else if (libraries >= LibrariesOfCollection && isMostlyLibraries && !NameClues.IsCommonName(name))
            yield return new Clue(isDirect || NameClues.IsCommonName(names[depth + 1]) ? 3 : Evidence.Enough, reason);
        else if (libraries > 0 && isMostlyLibraries && depth >= names.Length - 3)
            yield return new Clue(NameClues.IsCommonName(name) ? 1 : 2, reason);
    }

    private static bool IsKnown(string entry) =>
        !FileKinds.Is(entry, FileKinds.Scripts) && KnownLibraries.GlobalsOf(entry) is not null;

    private static IEnumerable<(int Depth, string Key)> FoldersOf(string[] names) =>
        Enumerable.Range(0, names.Length - 1).Select(depth => (depth, string.Join('/', names[..(depth + 1)]) + '/'));

    // As fancybox is after jquery.fancybox.js, and bgrins-spectrum after spectrum.js.
    private static bool IsNamedAfter(string folder, string script)
    {
        var stem = KnownLibraries.Stem(folder);
        if (NameClues.IsCommonName(stem) || NameClues.IsFramework(stem) || NameClues.IsCommonName(script))
            return false;
        var name = Letters(stem);
        var isPlugin = script == "jquery" + name || script == "bootstrap" + name || script == name + "js"
            || name == script + "js";
        return name.Length > 1
            && (script == name || isPlugin || script.Length > 4 && stem.Split('-', '.', '_').Contains(script));
    }

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetter));

    private sealed class Folder
    {
        /// <summary>Its scripts and its folders, with how many scripts each stands for.</summary>
        public Dictionary<string, (int Scripts, int Foreign)> Entries { get; } = [];

        public int Scripts { get; set; }

        /// <summary>It is named after a library that it holds.</summary>
        public bool HasOwnLibrary { get; set; }
    }
}
