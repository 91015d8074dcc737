using Lint.Configuration;
using Lint.Markup;
using Lint.Rules;

namespace Lint.Workspace;

/// <summary>
/// Reads what the rest of an application offers to a project's scripts, once a rule has something to check.
/// </summary>
/// <param name="own">The project.</param>
/// <param name="run">The request.</param>
/// <param name="pagesOf">Gives another project, by its folder.</param>
internal sealed class ApplicationReader(ProjectPages own, RunContext run, Func<string, ProjectPages> pagesOf)
{
    private readonly PageIndex index = own.Index;

    private List<ProjectPages> Projects => field ??=
    [
        .. own.Project.Related.Folders.Concat(new RelatedProjects(own.Project.Files, looksFurther: true).Folders)
            .Select(pagesOf).Prepend(own).Distinct(),
    ];

    private bool CallsOtherHost => index.Any(facts =>
        facts.Uses.Exists(use => use.Kind == UseKind.Connection && ProjectLayout.IsRemote(use.Name)));

    private IEnumerable<ProjectPages> OtherApplications =>
        new RelatedProjects(own.Project.Files, looksFurther: true).FoldersOfApplications.Select(pagesOf)
            .SelectMany(pages => pages.Project.Related.Folders.Select(pagesOf).Prepend(pages)).Distinct();

    public void Prepare(PageContext page, ResolvedConfig config)
    {
        var rules = config.Rules.Select(rule => rule.Rule).OfType<UseRule>();
        foreach (var use in rules.SelectMany(rule => rule.Uses(page)))
        {
            if (use.IsOfElement)
                index.Elements ??= ReadElements();
            else if (use.Kind != UseKind.Raw)
                index.Server ??= ReadServer(Projects);
            if (use.Kind == UseKind.HubMethod && index.Server is { Others: null, Hubs: [] } server && CallsOtherHost)
                server.Others = ReadServer([own, .. OtherApplications]);
        }
    }

    private ServerModel ReadServer(List<ProjectPages> projects)
    {
        var cache = run.Session.Server;
        var paths = projects.SelectMany(pages => pages.Project.Files.All)
            .Where(path => FileKinds.Is(path, ".cs;.razor;"));
        var files = ReadAll(paths, path => (Path: path, Facts: cache.FactsOf(path, run)));
        foreach (var (path, _) in files.Where(file => file.Facts?.HidesRoutes == true))
            run.Caller.Trace?.Invoke($"URLs are not checked, since {path} may route any of them.");
        return new ServerModel([.. files.Select(file => file.Facts).OfType<ServerFacts>()],
            projects.ConvertAll(pages => pages.Index));
    }

    // Other projects, libraries and C# are large, so each is searched only for the ids that are still missing.
    private ElementIndex ReadElements()
    {
        var elements = new ElementIndex([index]);
        if (!elements.IsOpen && Missing(elements).Length == 0)
            return elements;
        elements = new ElementIndex(Projects.ConvertAll(pages => pages.Index));
        if (Missing(elements) is not [_, ..] ids)
            return elements;
        var cache = run.Session.Server;
        var paths = Projects.SelectMany(pages => pages.Project.Files.All.Where(path => MayMakeIds(path, pages)));
        var found = ReadAll(paths, path => cache.IdsIn(path, ids, own.Project.Files.Root, run.Host));
        elements.FoundElsewhere.UnionWith(found.SelectMany(list => list));
        return elements;
    }

    private static bool MayMakeIds(string path, ProjectPages pages)
    {
        if (FileKinds.Is(path, ".cs;" + FileKinds.Templates))
            return true;
        var isOwn = pages.Index.FactsOf(pages.Project.Relative(path)!) is not null;
        return !isOwn && FileKinds.Is(path, ".js;.mjs;" + FileKinds.Markup) && !pages.IsCopyOfOwnScript(path);
    }

    private string Missing(ElementIndex elements) => string.Concat(index.Files.Values.SelectMany(facts => facts.Uses)
        .Where(use => use.IsOfElement).DistinctBy(use => (use.Kind, use.Name)).Where(elements.IsMissing)
        .Select(use => use.Name + ";").Distinct().Order(StringComparer.Ordinal));

    /// <summary>In the order of the paths, so that no message depends on the threads.</summary>
    private T[] ReadAll<T>(IEnumerable<string> paths, Func<string, T> read)
    {
        var all = paths.Distinct().ToList();
        var results = new T[all.Count];
        run.InParallel([.. Enumerable.Range(0, all.Count)], i => results[i] = read(all[i]));
        return results;
    }
}
