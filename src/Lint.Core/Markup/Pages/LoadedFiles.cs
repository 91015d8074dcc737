namespace Lint.Markup;

/// <summary>
/// The scripts and HTML pages that a project's views, C# and build steps name, or that are named by those in turn.
/// </summary>
internal sealed class LoadedFiles
{
    private const int ViewsOfSite = 5;

    private static readonly char[] Wildcards = ['*', '{', '@', '$'];

    private readonly IReadOnlyDictionary<string, PageFacts> files;
    private readonly ILookup<string, string> byStem;
    private readonly HashSet<string> loaded = [];
    private readonly HashSet<string> followed = [];
    private readonly Queue<string> pending = new();

    /// <param name="files">The project's own, by path.</param>
    /// <param name="settings">The paths and patterns in its settings files.</param>
    public LoadedFiles(IReadOnlyDictionary<string, PageFacts> files, IEnumerable<string> settings)
    {
        this.files = files;
        byStem = files.Keys.Where(path => !IsServerCode(path)).ToLookup(StemOf);
        var hasServerPages = files.Any(file => IsServerCode(file.Key) && file.Value.Has(FileTraits.Page));
        foreach (var path in files.Keys.Where(path => IsServerCode(path) || IsEntry(path, hasServerPages)))
            Add(path);
        IsTelling = loaded.Any(path => files[path].Links.Count + files[path].ServedFiles.Count > 0);
        Views = files.Keys.Count(path => IsServerCode(path) && !FileKinds.Is(path, ".cs;"));
        foreach (var name in settings)
            Follow(name);
        while (pending.TryDequeue(out var path))
        {
            foreach (var name in files[path].NamedFiles)
                Follow(name);
        }
    }

    /// <summary>
    /// The project does name the scripts that it loads, so it means something if it names one nowhere.
    /// </summary>
    public bool IsTelling { get; }

    /// <summary>It is a site, whether or not it has scripts of its own.</summary>
    public bool HasViews => Views >= ViewsOfSite;

    public int Views { get; }

    public static bool IsServerCode(string path) => FileKinds.Is(path, ".cs;.cshtml;.razor;.aspx;.ascx;.master;");

    /// <summary>
    /// It is imported by a name without an extension, or a runner finds it, so no mention is expected.
    /// </summary>
    public static bool NeedsNoMention(string path, PageFacts facts) => !FileKinds.Is(path, ".js;.html;.htm;")
        || NameClues.IsRazor(path)
        || FileKinds.Is(path, ".js;") && (facts.Has(FileTraits.Module | FileTraits.NeedsNode) || IsUnit(facts));

    public bool Contains(string path) => loaded.Contains(path);

    /// <summary>Whether the project would have to name a file to use it, and does not.</summary>
    public bool IsStray(string path) => IsTelling && !loaded.Contains(path)
        && files.TryGetValue(path, out var facts) && !NeedsNoMention(path, facts);

    private static bool IsUnit(PageFacts facts) => facts.Free.Contains("describe")
        || !facts.Probed.Contains("define") && facts.Free.Contains("define")
        || !facts.Probed.Contains("module") && facts.Has(FileTraits.CommonJs);

    // A browser or a build starts here.
    private static bool IsEntry(string path, bool hasServerPages)
    {
        var names = path.ToLowerInvariant().Split('/');
        var isInUsualPlace = names[..^1].All(NameClues.IsCommonName);
        if (!FileKinds.Is(path, ".html;.htm;"))
            return IsBuildScript(names[^1]) && !names.Any(NameClues.IsWebContent);
        var isHome = names is [_] or ["wwwroot", _] && StemOf(path) is "index" or "default";
        return isHome || isInUsualPlace && !hasServerPages;
    }

    private static bool IsBuildScript(string name) =>
        name.Split('.') is ["gulpfile" or "gruntfile" or "webpack", ..] or [_, "config", ..];

    // A page may name the minified copy, or the output of the TypeScript compiler.
    private static string StemOf(string path) =>
        Path.GetFileNameWithoutExtension(NameClues.Unminified(path) ?? path).ToLowerInvariant();

    private void Add(string path)
    {
        if (loaded.Add(path))
            pending.Enqueue(path);
    }

    private void Follow(string name)
    {
        if (!followed.Add(name))
            return;
        var isPattern = name[(name.LastIndexOf('/') + 1)..].AsSpan().ContainsAny(Wildcards);
        foreach (var path in isPattern ? Matching(name) : Named(name))
            Add(path);
    }

    private IEnumerable<string> Named(string name)
    {
        // An embedded resource has dots for slashes.
        var stem = StemOf(name);
        var namesakes = (byStem.Contains(stem) ? byStem[stem] : byStem[stem.Split('.')[^1]])
            .Where(path => FileKinds.Is(path, ".html;.htm;") == FileKinds.Is(name, ".html;.htm;")).ToList();
        var folder = FolderOf(name);
        var inFolder = namesakes.FindAll(path => FolderOf(path).Equals(folder, StringComparison.OrdinalIgnoreCase));
        return inFolder.Count > 0 ? inFolder : namesakes;

        static string FolderOf(string path) => path.Split('/') is [.., var last, _] ? last : "";
    }

    // Only what comes before the first wildcard is compared, and of its folders only the last two.
    private IEnumerable<string> Matching(string pattern)
    {
        var start = pattern[..pattern.IndexOfAny(Wildcards)].Split('/');
        if (start is not [.., { Length: > 0 }, _])
            return [];
        var prefix = '/' + string.Join('/', start.TakeLast(3));
        return byStem.SelectMany(paths => paths).Where(path => FileKinds.Is(path, Path.GetExtension(pattern) + ';')
            && ('/' + path).Contains(prefix, StringComparison.OrdinalIgnoreCase));
    }
}
