using Lint.Analysis;
using Lint.Inputs;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>Reads the facts of a whole project, in parallel, and gives each file its place among them.</summary>
internal sealed class ProjectPages
{
    private readonly WebProject project;
    private readonly LintSession session;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<string, PageFacts> factsByPath;
    private readonly PageIndex index;

    /// <param name="project">The project.</param>
    /// <param name="session">Has the facts that were read before.</param>
    /// <param name="unsaved">Text that stands in for a file on disk.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public ProjectPages(WebProject project, LintSession session, (string Path, string Text)? unsaved, CancellationToken cancellation)
    {
        (this.project, this.session, this.cancellation) = (project, session, cancellation);
        var code = project.Files.All.Where(path => FileKinds.Is(path, FileKinds.Scripts + FileKinds.Markup + ".cs;") && project.WhyGenerated(path) is null)
            .ToLookup(path => project.WhyVendored(path) is null);
        factsByPath = Read([.. code[true]], isVendored: false);
        if (unsaved is var (unsavedPath, text) && project.Relative(unsavedPath) is not null)
            factsByPath[unsavedPath] = FactsReader.Read(unsavedPath, text, isVendored: false);

        var own = factsByPath.Where(file => file.Value.Vendored is null).ToDictionary(file => project.Relative(file.Key)!, file => file.Value);
        index = new PageIndex(WebLayout.Read(project), own);
        foreach (var (path, facts) in factsByPath.Where(file => file.Value.Vendored is not null))
        {
            index.AddKnown(Path.GetFileName(path));
            index.AddVendored(facts);
        }
        AddLibraries([.. code[false].Where(path => FileKinds.Is(path, ".js;.mjs;"))]);
    }

    /// <summary>The C# files that have interop calls.</summary>
    public IEnumerable<string> InteropFiles => project.Files.All.Where(path => FileKinds.Is(path, ".cs;") && factsByPath.GetValueOrDefault(path)?.Calls.Count > 0);

    /// <summary>A file that the walk left out, or that lies outside the project, is read only now.</summary>
    public PageFacts FactsOf(string path)
    {
        if (!factsByPath.TryGetValue(path, out var facts))
            factsByPath[path] = facts = Read([path], isVendored: false)[path];
        return facts;
    }

    public PageScope ScopeOf(string path) => new(index, project.Relative(path) ?? path, FactsOf(path));

    private void AddLibraries(List<string> files)
    {
        foreach (var path in files)
            index.AddKnown(project.Relative(path)!);

        // Libraries are large, so they are read only if some name is still unaccounted for.
        var wanted = index.All(facts => facts.Free.Concat(facts.Calls.Where(call => call.Module is null).Select(call => call.Identifier.Replace("window.", "", StringComparison.Ordinal).Split('.')[0])));
        if (wanted.All(name => index.IsDefined(name) || PageScope.IsBuiltIn(name) || name.Contains(EmbeddedScript.Placeholder, StringComparison.Ordinal)))
            return;
        files.RemoveAll(path => path.EndsWith(".min.js", StringComparison.Ordinal) && project.Files.Contains(path[..^".min.js".Length] + ".js") && project.WhyVendored(path[..^".min.js".Length] + ".js") is not null);
        foreach (var facts in Read(files, isVendored: true).Values)
            index.AddVendored(facts);
    }

    private Dictionary<string, PageFacts> Read(List<string> paths, bool isVendored)
    {
        var all = new Dictionary<string, PageFacts>(Configuration.PathStyle.Current.Comparer);
        var cache = session.Facts;
        DeepThreads.ForEach(paths, session.Threads, path =>
        {
            var (facts, stamp) = cache.Get(path, isVendored);
            lock (all)
            {
                all[path] = facts;
                project.Files.Inputs.Add(stamp);
            }
        }, cancellation);
        return all;
    }
}
