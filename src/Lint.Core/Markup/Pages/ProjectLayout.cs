namespace Lint.Markup;

/// <summary>
/// What a project's folder and settings say about its scripts. Paths are from its folder, with forward slashes.
/// </summary>
internal sealed class ProjectLayout
{
    public string Name { get; init; } = "";

    /// <summary>The text of its project file, or empty.</summary>
    public string ProjectFile { get; init; } = "";

    /// <summary>Its scripts, markup and JSON files.</summary>
    public required IReadOnlyList<string> Files { get; init; }

    /// <summary>What <c>~/</c> means: <c>wwwroot/</c>, or empty in classic ASP.NET.</summary>
    public string WebRoot { get; init; } = "";

    /// <summary>The names in libman.json.</summary>
    public IReadOnlyList<string> RestoredLibraries { get; init; } = [];

    /// <summary>The folders that LibMan restores to, each with a slash at its end.</summary>
    public IReadOnlyList<string> RestoredFolders { get; init; } = [];

    /// <summary>
    /// Whether a restore, a compiler or a bundler may put a file there, or one is there that the walk did not see.
    /// </summary>
    public required Func<string, bool> MayAppear { get; init; }

    /// <summary>Its pages belong to whichever application refers to it.</summary>
    public bool IsClassLibrary { get; init; }

    /// <summary>It is a class library, and no application of its solution shows its pages.</summary>
    public bool HasNoHost { get; init; }

    public IReadOnlyList<string> NuGetPackages { get; init; } = [];

    public IReadOnlyList<string> NpmPackages { get; init; } = [];

    /// <summary>Gives the paths and patterns of scripts in its settings files.</summary>
    public Func<IEnumerable<string>> NamedBySettings { get; init; } = () => [];

    /// <summary>Its bundler puts packages on the page, or hands them to modules that do not import them.</summary>
    public bool ExposesPackages { get; init; }

    /// <summary>Some of its scripts may be for Node.js, or for a bundler.</summary>
    public bool HasNpm => NpmPackages.Count > 0;

    private ILookup<string, string> ByPath => field ??= Files.ToLookup(path => path, StringComparer.OrdinalIgnoreCase);

    /// <summary>Takes the query and the escapes out of a URL.</summary>
    public static string PathOfUrl(string url) => Uri.UnescapeDataString(url.Split('?', '#')[0]).Replace('\\', '/');

    public static bool IsRemote(string url) =>
        url.StartsWith("//", StringComparison.Ordinal) || url.Contains("://", StringComparison.Ordinal);

    /// <summary>Hosted scripts often have no extension, as in <c>/maps/api/js?key=…</c>.</summary>
    public static bool IsScriptUrl(string url)
    {
        var path = url.Split('?')[0];
        var isNamed = path.EndsWith(".js", StringComparison.OrdinalIgnoreCase)
            || path.EndsWith(".mjs", StringComparison.OrdinalIgnoreCase);
        var isHosted = path.EndsWith("/js", StringComparison.Ordinal)
            || path.Contains("//js.", StringComparison.Ordinal);
        return isNamed || isHosted && IsRemote(path);
    }

    /// <summary>The file that a URL leads to, in whatever letter case it has, or null.</summary>
    /// <param name="url">From the web root, unless <paramref name="from"/> is given and it is relative.</param>
    /// <param name="from">The file that has the URL.</param>
    public string? Resolve(string url, string? from = null)
    {
        if (IsRemote(url))
            return null;
        var path = PathOfUrl(url);
        var own = $"_content/{Name}/";
        var fromRoot = Normalize(path.TrimStart('~'));
        if (fromRoot.StartsWith(own, StringComparison.Ordinal))
            fromRoot = fromRoot[own.Length..];

        // A script beside its component or page is served from the project's folder.
        var isCollocated = fromRoot.Contains(".razor.", StringComparison.OrdinalIgnoreCase)
            || fromRoot.Contains(".cshtml.", StringComparison.OrdinalIgnoreCase);
        var beside = from is not null && path is not ['/' or '~', ..] ? Find(Normalize($"{from}/../{path}")) : null;
        return beside ?? Find(WebRoot + fromRoot) ?? (isCollocated ? Find(fromRoot) : null);
    }

    public static string Normalize(string path)
    {
        var names = new List<string>();
        foreach (var name in path.Split('/').Where(name => name is not ("" or ".")))
        {
            if (name != "..")
                names.Add(name);
            else if (names.Count > 0)
                names.RemoveAt(names.Count - 1);
        }
        return string.Join('/', names);
    }

    private string? Find(string path) => ByPath[path].Contains(path) ? path : ByPath[path].FirstOrDefault();
}
