using Lint.Analysis;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>Weighs all the evidence on whose code each file of a project is, once its files have been read.</summary>
internal sealed class Provenance
{
    private const int LinesOfCopy = 3;
    private const int LinesOfStampedScript = 50;
    private const int PagesOfGenerator = 3;
    private const int ScriptsOfSavedPage = 3;

    private readonly WebProject project;
    private readonly Dictionary<string, Evidence> byPath = new(Configuration.PathStyle.Current.Comparer);
    private readonly HashSet<string> idsOfViews = [];
    private readonly HashSet<string> namesOfViews = [];
    private readonly SiblingClues siblings;

    /// <param name="project">The project.</param>
    /// <param name="facts">Of the files that their paths leave in any doubt.</param>
    public Provenance(WebProject project, Dictionary<string, PageFacts> facts)
    {
        this.project = project;
        foreach (var (path, view) in facts
            .Where(file => LoadedFiles.IsServerCode(file.Key) && project.WhyVendored(file.Key) is null))
        {
            project.Identity.NoteHeader(view.Banner);
            idsOfViews.UnionWith(view.Elements.Where(id => id.Contains('-') || Words.IsCompoundName(id)));
            namesOfViews.UnionWith(view.Declared.Where(Words.IsCompoundName));
        }
        foreach (var (path, file) in facts)
            byPath[path] = Alone(path, file);
        WeighTwins();
        AddCopies(facts.Where(file => !PageScope.IsHost(file.Key)).ToDictionary());
        AddStampedPages(facts);
        siblings = new SiblingClues(ScriptsForSiblings());
        foreach (var (path, evidence) in byPath)
            AddSiblings(path, evidence);
        AddUsesOfOwnScripts(facts);
    }

    /// <summary>What a file's path and text say, with nothing from the files around it.</summary>
    public static Evidence OfText(WebProject project, string path, PageFacts facts) =>
        new(project.EvidenceOf(path).Clues.Concat(facts.Clues).Concat(OfBanner(project.Identity, facts.Banner)));

    /// <param name="path">Any file.</param>
    /// <param name="read">Gives its facts, if it was not among the project's files.</param>
    public Evidence Of(string path, Func<PageFacts> read)
    {
        if (byPath.TryGetValue(path, out var evidence))
            return evidence;
        evidence = project.EvidenceOf(path);
        if (!evidence.IsCertain)
            AddSiblings(path, evidence = Alone(path, read()));
        return byPath[path] = evidence;
    }

    private static IEnumerable<Clue> OfBanner(ProjectIdentity identity, string banner)
    {
        List<Clue> credits = banner.Length == 0 ? [] : [.. Banner.Clues(banner, () => identity.Licence)];
        if (credits.Count == 0)
            return [];
        var release = new Clue(0, "it has a banner") { OnceSufficed = Banner.ShowsRelease(banner) };
        return identity.IsInText(Banner.WithoutChanges(banner))
            ? [Clue.OwnName(-3, "its banner names the project"), release]
            : [.. credits.Select(clue => clue with { IsCredit = true }), release];
    }

    private Evidence Alone(string path, PageFacts facts)
    {
        if (LoadedFiles.IsServerCode(path))
            return project.EvidenceOf(path);
        var evidence = OfText(project, path, facts);
        if (facts.Has(FileTraits.Page) && IsNeverServed(path))
            evidence.Clues.Add(
                new Clue(Evidence.Enough, "it is a page outside wwwroot, which is never served") { IsOfTool = true });
        if (FileKinds.Is(path, ".html;.htm;") && IsSavedPage(path, facts))
            evidence.Clues.Add(new Clue(Evidence.Enough, "it is a page saved from another site") { IsOfTool = true });
        evidence.Clues.AddRange(OwnNamesIn(path, facts));
        return evidence;
    }

    private IEnumerable<Clue> OwnNamesIn(string path, PageFacts facts)
    {
        var globals = facts.Free.Concat(facts.Declared).Concat(facts.Assigned);
        if (project.Identity.IsInName(Path.GetFileName(path)))
            yield return Clue.OwnName(-5, "it has the project's name");
        else if (globals.Any(project.Identity.IsInName))
            yield return Clue.OwnName(-3, "a global in it has the project's name");
        else if (Path.GetFileName(path).ToLowerInvariant().Split('.', '-')
            is ["admin" or "site" or "app" or "api", not "bundle", ..])
            yield return Clue.OwnName(-2, "it is named as an application's script");
        var shared = facts.Selectors.Count(idsOfViews.Contains) + facts.Free.Count(namesOfViews.Contains);
        if (shared > 0)
            yield return new Clue(-Math.Min(shared + 1, 5), "it uses names from the project's views");
    }

    // A library calls nothing of the project's by name.
    private void AddUsesOfOwnScripts(Dictionary<string, PageFacts> facts)
    {
        var isSurelyOwn = facts.Where(file => !PageScope.IsHost(file.Key))
            .ToLookup(file => byPath[file.Key].Weight <= 1);
        var names = isSurelyOwn[true].SelectMany(file => file.Value.Declared).Where(Words.IsCompoundName).ToHashSet();
        names.ExceptWith(isSurelyOwn[false].SelectMany(file => file.Value.Declared.Concat(file.Value.Assigned)));
        names.ExceptWith(KnownLibraries.AllGlobals);
        foreach (var (path, file) in isSurelyOwn[false])
        {
            if (file.Free.Count(names.Contains) is > 0 and var count)
                byPath[path].Clues.Add(new Clue(-Math.Min(count + 1, 4), "it uses names from the project's scripts"));
        }
    }

    // Its scripts stayed behind, and no build here could make them.
    private bool IsSavedPage(string path, PageFacts facts)
    {
        var folders = project.Relative(path)?.ToLowerInvariant().Split('/')[..^1] ?? [];
        if (folders.Any(name => name is "testdata" or "test-data" or "testfiles" or "fixtures"))
            return true;
        var scripts = facts.Links.Where(link => !ProjectLayout.IsRemote(link.Source))
            .Select(link => ProjectLayout.PathOfUrl(link.Source).Split('/')[^1])
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        return scripts.Count >= ScriptsOfSavedPage
            && !folders.Any(NameClues.IsWebContent)
            && !project.Files.Named(name => scripts.Contains(name) || name is "package.json" or "libman.json").Any();
    }

    private bool IsNeverServed(string path)
    {
        var files = project.Files;
        if (!FileKinds.Is(path, ".html;.htm;") || project.Relative(path)?.Split('/') is not [var top, _, ..] names
            || files.ProjectFile is null)
            return false;
        var settings = files.ReadText(files.ProjectFile) ?? "";
        var isNamed = Array.Exists([top + '\\', top + '/', Path.GetFileName(path), "*.htm"],
            name => settings.Contains(name, StringComparison.OrdinalIgnoreCase));
        var mayBeSource = names[..^1].Any(name => NameClues.IsCommonName(name.ToLowerInvariant())
            || name.Contains("template", StringComparison.OrdinalIgnoreCase))
            || files.Named(name => name == "package.json")
                .Any(manifest => path.StartsWith(Path.GetDirectoryName(manifest)!, StringComparison.Ordinal));
        return settings.Contains("Microsoft.NET.Sdk.Web", StringComparison.OrdinalIgnoreCase)
            && files.Host.DirectoryExists(Path.Join(files.Root, "wwwroot")) && !isNamed && !mayBeSource;
    }

    // A minified twin comes with a release, unless the project minifies its own scripts.
    private void WeighTwins()
    {
        var twins = byPath.Values.Where(evidence => evidence.Clues.Contains(PathEvidence.Twin)).ToList();
        var minifiesOwn = twins.Exists(evidence => evidence.Weight <= PathEvidence.Twin.Weight);
        foreach (var evidence in twins)
            evidence.Clues[evidence.Clues.IndexOf(PathEvidence.Twin)] =
                PathEvidence.Twin with { Weight = minifiesOwn ? 0 : 2 };
    }

    private void AddCopies(Dictionary<string, PageFacts> facts)
    {
        var lines = facts.Where(file => file.Value.Lines.Count > 0)
            .ToDictionary(file => file.Key, file => file.Value.Lines);
        foreach (var (path, parts) in Copies.PartsOfEach(lines))
        {
            var first = project.Relative(parts[0]);
            if (parts.Count > 1)
                byPath[path].Clues.Add(Clue.OfTool($"it is made of {first} and other files"));
            else if (lines[path].Count >= LinesOfCopy && IsOutputOf(path, parts[0]) && !byPath[parts[0]].IsEnough)
                byPath[path].Clues.Add(Clue.OfTool($"it is a copy of {first}"));
        }
    }

    // People would move so long a script into a file. A generator writes it into each page.
    private void AddStampedPages(Dictionary<string, PageFacts> facts)
    {
        var alike = facts.Where(file => PageScope.IsHost(file.Key) && file.Value.Lines.Count >= LinesOfStampedScript)
            .GroupBy(file => string.Join(' ', file.Value.Lines))
            .Where(pages => pages.Count() >= PagesOfGenerator);
        var clue = Clue.OfTool("a generator wrote the same long script into it and into other pages");
        foreach (var page in alike.SelectMany(pages => pages))
            byPath[page.Key].Clues.Add(clue);
    }

    private bool IsOutputOf(string copy, string source) => OutputRank(copy) > OutputRank(source);

    private int OutputRank(string path) =>
        project.Relative(path)?.ToLowerInvariant().Split('/', '.')
            .Count(name => name is "wwwroot" or "dist" or "build" or "bundle" or "es5") ?? 0;

    // A minified file stands for its source if it has one, and is a library if not.
    private IEnumerable<(string, bool)> ScriptsForSiblings() =>
        from path in project.Files.All
        where FileKinds.Is(path, ".js;.mjs;") && project.WhyGenerated(path) is null
        let source = NameClues.Unminified(path)
        where source is null || !project.Files.Contains(source)
        let evidence = byPath.GetValueOrDefault(path) ?? project.EvidenceOf(path)
        let isOutput = source is null && !new Evidence(evidence.Clues.Where(clue => !clue.IsOfTool)).IsEnough
            && evidence.IsEnough
        where !isOutput && !(source is not null && project.Identity.IsInName(Path.GetFileName(path)))
        select (project.Relative(path)!.ToLowerInvariant(), evidence.IsEnough);

    private void AddSiblings(string path, Evidence evidence)
    {
        var isView = FileKinds.Is(path, ".cs;") || NameClues.IsRazor(Path.GetFileName(path));
        if (isView || evidence.IsEnough || project.Relative(path) is not { } relative
            || siblings.Of(relative.ToLowerInvariant()) is not { } clue)
            return;
        evidence.Clues.Add(clue with { IsOfPlace = true });
    }
}
