using Lint.Analysis;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>Reads the facts of a whole project, in parallel, and gives each file its place among them.</summary>
internal sealed class ProjectPages
{
    private readonly WebProject project;
    private readonly RunContext run;
    private readonly Dictionary<string, PageFacts> factsByPath;
    private readonly Provenance provenance;
    private readonly PageIndex index;
    private readonly List<string> unreadLibraries;
    private readonly HashSet<string> readInPart;
    private Ownership? ownership;
    private bool isComplete;

    public ProjectPages(WebProject project, RunContext run)
    {
        (this.project, this.run) = (project, run);
        var byPath = project.Files.All
            .Where(path => FileKinds.Is(path, FileKinds.Scripts + FileKinds.Markup + ".cs;"))
            .Where(path => project.WhyGenerated(path) is null)
            .Select(path => (Path: path, Evidence: project.EvidenceOf(path))).ToList();
        List<string> Where(Func<Evidence, bool> test) =>
            [.. byPath.Where(file => test(file.Evidence)).Select(file => file.Path)];

        // Of a likely library only the clues and the definitions are read, unless it proves to be the project's own.
        var unsaved = run.Host.Buffers.Keys
            .Where(path => Path.IsPathRooted(path) && project.Relative(path) is not null)
            .Where(path => FileKinds.Is(path, FileKinds.Scripts + FileKinds.Markup + ".cs;"))
            .Where(path => project.WhyGenerated(path) is null);
        var likelyOwn = Where(evidence => !evidence.IsEnough).Union(unsaved).ToList();
        var likelyForeign = Where(evidence => evidence is { IsEnough: true, IsCertain: false }).Except(likelyOwn)
            .ToList();
        factsByPath = Read(likelyOwn, isVendored: false);
        foreach (var (path, facts) in Read(likelyForeign, isVendored: true))
            factsByPath[path] = facts;
        provenance = new Provenance(project, factsByPath);
        foreach (var (path, facts) in Read(likelyForeign.FindAll(path => WhyVendored(path) is null), isVendored: false))
            factsByPath[path] = facts;
        readInPart = [.. likelyForeign.Where(path => WhyVendored(path) is not null)];

        var isOwn = factsByPath.ToLookup(file => WhyVendored(file.Key) is null);
        var own = isOwn[true].ToDictionary(file => project.Relative(file.Key)!, file => file.Value);
        index = new PageIndex(WebLayout.Read(project, run), own);
        foreach (var (path, facts) in isOwn[false])
        {
            index.AddKnown(readInPart.Contains(path) ? project.Relative(path)! : Path.GetFileName(path));
            if (!PageScope.IsHost(path))
            {
                index.AddVendored(facts);
                index.AddNameOf(path);
            }
            index.MaybeUsed.UnionWith(facts.Free.Concat(facts.MaybeUsed).Where(Words.IsCompoundName));
            if (!WasLeftOut(path))
                index.Unsettled.AddLeftOut(facts, index.Defined);
        }
        foreach (var (path, facts) in isOwn[true].Where(file => WasLeftOut(file.Key)))
            index.Unsettled.AddLinted(project.Relative(path)!, facts);

        // A minified copy of a script that has been read defines nothing new.
        unreadLibraries = [.. Where(evidence => evidence.IsCertain)
            .Where(path => FileKinds.Is(path, ".js;.mjs;") && !factsByPath.ContainsKey(Unminified(path)))];
        unreadLibraries.ForEach(path => index.AddKnown(project.Relative(path)!));
    }

    public WebProject Project => project;

    public PageIndex Index => index;

    /// <summary>Null until <see cref="Complete"/>.</summary>
    public ApplicationReader? Application { get; private set; }

    /// <summary>The C# files that have interop calls.</summary>
    public IEnumerable<string> InteropFiles => project.Files.All
        .Where(path => FileKinds.Is(path, ".cs;") && factsByPath.GetValueOrDefault(path)?.Calls.Count > 0);

    /// <inheritdoc cref="KeptPages.Resume"/>
    public void Renew(string path)
    {
        if (factsByPath.ContainsKey(path))
            factsByPath[path] = Read([path], isVendored: false)[path];
    }

    /// <summary>A file that the walk left out, or that lies outside the project, is read only now.</summary>
    public PageFacts FactsOf(string path)
    {
        if (readInPart.Remove(path) || !factsByPath.TryGetValue(path, out var facts))
            factsByPath[path] = facts = Read([path], isVendored: false)[path];
        return facts;
    }

    /// <summary>Compiled or minified from a script that has been read, and perhaps out of date.</summary>
    public bool IsCopyOfOwnScript(string path) =>
        project.WhyGenerated(path) is not null || Unminified(path) != path && project.Files.Contains(Unminified(path));

    public string? WhyVendored(string path) => EvidenceOf(path).Verdict;

    /// <summary>Why a file that is linted may be other people's, or null.</summary>
    public string? WhyUnclear(string path)
    {
        if (project.Relative(path) is not { } relative || index.FactsOf(relative) is null
            || FileKinds.Is(path, ".cs;.cshtml;.razor;"))
            return null;
        ownership ??= new Ownership(index, project.Files, EvidenceOf);
        return ownership.WhyUnclear(relative);
    }

    /// <param name="path">The file.</param>
    /// <param name="isNamed">It is linted whoever's it is.</param>
    public PageScope ScopeOf(string path, bool isNamed) => new(index, project.Relative(path) ?? path, FactsOf(path))
    {
        IsNew = !isNamed && WasLeftOut(path),
    };

    /// <summary>
    /// Libraries and other projects are large, so they are read only if some name is still unaccounted for.
    /// </summary>
    public void Complete(Func<string, ProjectPages> pagesOf, Func<string, ProjectFiles> filesOf)
    {
        if (isComplete)
            return;
        isComplete = true;
        Application = new ApplicationReader(this, run, pagesOf);
        if (HasUndefinedNames())
            ReadLibraries();
        if (!HasOpenQuestions())
            return;
        var related = project.Related.Folders.Select(pagesOf).ToList();
        index.Related.AddRange(related.Select(pages => pages.index));
        foreach (var pages in related.TakeWhile(_ => HasUndefinedNames()))
            pages.ReadLibraries();
        if (!HasOpenQuestions())
            return;
        if (project.Files.All.FindAll(path => FileKinds.Is(path, FileKinds.Templates)) is [_, ..] templates)
        {
            var facts = Read(templates, isVendored: true)
                .ToDictionary(file => project.Relative(file.Key)!, file => file.Value);
            index.Distant.Add(new PageIndex(index.Layout, facts));
        }
        var further = new RelatedProjects(project.Files, looksFurther: true);
        var hosts = LacksLayout() ? further.FoldersOfApplications : [];
        var distant = further.Folders.Union(hosts).Select(pagesOf).Except(related).ToList();
        index.Distant.AddRange(distant.Select(pages => pages.index));
        if (HasUndefinedNames())
            distant.ForEach(pages => pages.ReadLibraries());
        SearchClasses(further.FoldersInSolution.Select(filesOf).Prepend(project.Files));
    }

    // Views with no page around them are shown in some other application's.
    private bool LacksLayout() => !index.AnyOnPage(facts => facts.Has(FileTraits.Page))
        && project.Files.All.Exists(path => FileKinds.Is(path, ".cshtml;.razor;.ascx;.aspx;"));

    private void SearchClasses(IEnumerable<ProjectFiles> projects)
    {
        var unused = index.All(facts => facts.Functions).Distinct()
            .Where(name => index.Defined.Contains(name) && !index.IsUsed(name) && !index.IsUsedFarOff(name)).ToList();
        var undefined = index.All(facts => facts.Free).Distinct().Where(Words.IsCompoundName)
            .Where(name => !IsAccountedFor(name) && !index.Written.Contains(name) && !index.IsDefinedFarOff(name))
            .ToList();
        if (unused.Count + undefined.Count == 0)
            return;
        var classes = projects.SelectMany(files => files.All).Where(path => FileKinds.Is(path, ".cs;.vb;")).Distinct();
        var search = new ServerScripts([.. classes], project.Files.Root, run);
        index.MaybeUsed.UnionWith(search.FindCalled(unused));
        index.DefinedByServer.UnionWith(search.FindDeclared(undefined));
    }

    /// <summary>Whether the first analysis level may have left a file out.</summary>
    private bool WasLeftOut(string path) => EvidenceOf(path).Clues.Exists(clue => clue.OnceSufficed);

    private bool HasOpenQuestions() => HasUndefinedNames()
        || !index.All(facts => facts.Declared).All(index.IsUsed)
        || index.Any(facts => facts.Links.Exists(link => Rules.NoMissingScript.IsReported(link, index)))
        || index.Layout.ProjectFile.Contains("WebAssembly.Server", StringComparison.Ordinal);

    private static string Unminified(string path) =>
        path.EndsWith(".min.js", StringComparison.Ordinal) ? path[..^".min.js".Length] + ".js" : path;

    private Evidence EvidenceOf(string path) => provenance.Of(path, () => FactsOf(path));

    private bool HasUndefinedNames() => index.Any(facts => facts.Calls.Exists(IsToUnknownMember))
        || !index.All(facts => facts.Free.Concat(GlobalsCalledBy(facts))).All(IsAccountedFor);

    private static IEnumerable<string> GlobalsCalledBy(PageFacts facts) => facts.Calls
        .Where(call => call.Module is null)
        .Select(call => call.Identifier.Replace("window.", "", StringComparison.Ordinal).Split('.')[0]);

    private bool IsAccountedFor(string name) => index.IsDefined(name) || HostGlobals.IsBuiltIn(name)
        || name.Contains(EmbeddedScript.Placeholder, StringComparison.Ordinal);

    private bool IsToUnknownMember(InteropCall call) => call.Module is null
        && call.Identifier.Split('.') is [var owner, .., var member] && !HostGlobals.IsBuiltIn(owner)
        && !index.AnyOnPage(facts => facts.Members.Contains(member));

    private void ReadLibraries()
    {
        var all = unreadLibraries.ToHashSet();
        unreadLibraries.RemoveAll(path => Unminified(path) != path && all.Contains(Unminified(path)));
        foreach (var facts in Read(unreadLibraries, isVendored: true).Values)
            index.AddVendored(facts);
        unreadLibraries.Clear();
    }

    private Dictionary<string, PageFacts> Read(List<string> paths, bool isVendored)
    {
        var all = new Dictionary<string, PageFacts>(Configuration.PathStyle.Current.Comparer);
        var cache = run.Session.Facts;
        run.InParallel(paths, path =>
        {
            var facts = cache.Get(path, isVendored, run);
            lock (all)
                all[path] = facts;
        });
        return all;
    }
}
