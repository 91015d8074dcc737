namespace Lint.Markup;

/// <summary>
/// Tells whether a file knows this very project, as no library can: its elements, its routes or its names.
/// </summary>
internal sealed class Ties
{
    private const int ShortId = 3;

    private readonly HashSet<string> ids = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> declaredByViews = [];
    private readonly HashSet<string> usedByViews = [];
    private readonly HashSet<string> calledByInterop = [];
    private readonly HashSet<string> routeWords = new(StringComparer.OrdinalIgnoreCase) { "api" };

    /// <param name="pages">The project's views and C#, and the HTML pages that it uses.</param>
    /// <param name="paths">All its files.</param>
    public Ties(IEnumerable<PageFacts> pages, IEnumerable<string> paths)
    {
        foreach (var page in pages)
        {
            ids.UnionWith([.. page.Elements, .. page.Ids, .. page.PossibleIds]);
            declaredByViews.UnionWith(page.Declared.Concat(page.Assigned).Where(Words.IsCompoundName));
            usedByViews.UnionWith(page.Free.Concat(page.Mentioned).Where(Words.IsCompoundName));
            calledByInterop.UnionWith(page.Calls.Select(call => call.Identifier.Replace("window.", "").Split('.')[0]));
        }
        routeWords.UnionWith(paths.Select(RouteWordOf).OfType<string>()
            .Where(word => word.Length > 0 && !NameClues.IsCommonName(word.ToLowerInvariant())));
    }

    /// <summary>Whether a controller, a page or a folder of views has this name.</summary>
    public bool IsRouteWord(string name) => routeWords.Contains(name);

    /// <summary>By more than its elements, which a theme's script shares with the views made from its pages.</summary>
    public bool Binds(PageFacts file) =>
        file.RouteWords.Any(routeWords.Contains)
        || file.Free.Any(name => declaredByViews.Contains(name) && !file.Declared.Contains(name))
        || file.Declared.Concat(file.Assigned).Any(calledByInterop.Contains)
        || file.Has(FileTraits.PartOfApplication);

    /// <summary>This shows that a file is in use. Views call libraries too.</summary>
    public bool IsCalled(PageFacts file) => file.Functions.Any(usedByViews.Contains);

    private static string? RouteWordOf(string path)
    {
        var name = Path.GetFileName(path);
        if (name.EndsWith("Controller.cs", StringComparison.Ordinal))
            return name[..^"Controller.cs".Length];
        if (FileKinds.Is(path, ".aspx;"))
            return name;
        return FileKinds.Is(path, ".cshtml;") ? Path.GetFileName(Path.GetDirectoryName(path))
            : FileKinds.Is(Path.GetFileNameWithoutExtension(name), ".ashx;.asmx;.svc;") ? name[..^".cs".Length]
            : null;
    }

    /// <summary>Whether the views have most of the ids that it looks up.</summary>
    public bool FindsElements(PageFacts file)
    {
        var sought = file.Selectors.Where(id => id.Length > ShortId && !file.Elements.Contains(id)).ToList();
        var found = sought.FindAll(ids.Contains);
        var isDistinctive = found.Count > 1 || found.Exists(id => id.Contains('-') || Words.IsCompoundName(id));
        return isDistinctive && 2 * found.Count >= sought.Count;
    }
}
