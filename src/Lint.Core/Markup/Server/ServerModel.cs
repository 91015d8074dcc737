namespace Lint.Markup;

/// <summary>What the C# of all an application's projects offers to its scripts.</summary>
internal sealed class ServerModel
{
    private static readonly string[] OldFrameworks = ["netcoreapp1", "netcoreapp2", ">net4", ">netstandard"];

    private readonly ServerTraits traits;
    private readonly Lazy<RouteTable> table;
    private readonly List<PageFacts> scripts;

    /// <param name="files">The facts of its C# and components.</param>
    /// <param name="projects">The one that is linted, then the others.</param>
    public ServerModel(IReadOnlyList<ServerFacts> files, IReadOnlyList<PageIndex> projects)
    {
        traits = files.Aggregate(ServerTraits.None, (all, file) => all | file.Traits);
        Layouts = [.. projects.Select(project => project.Layout)];
        Classes = new ClassIndex(files);
        Routes = [.. files.SelectMany(file => file.Routes)];
        Invokables = [.. files.SelectMany(file => file.Invokables)];
        scripts = [.. projects.SelectMany(project => project.Files.Values)];
        Pages =
        [
            .. projects.SelectMany(project => project.Files).Where(file => file.Value.PageRoutes.Count > 0)
                .Select(file => new RazorPage(file.Key, file.Value)),
        ];

        // ASP.NET Core drops the suffix since version 3.
        var project = Layouts[0].ProjectFile;
        var mayKeepAsync = Has(ServerTraits.KeepsAsyncSuffix)
            || !project.Contains("Microsoft.NET.Sdk", StringComparison.OrdinalIgnoreCase)
            || Array.Exists(OldFrameworks, name => project.Contains(name, StringComparison.Ordinal));
        Controllers = Classes.Names.SelectMany(Classes.Named).Where(Controller.IsOne)
            .Select(type => new Controller(type, mayKeepAsync))
            .ToLookup(controller => controller.Name, StringComparer.OrdinalIgnoreCase);
        table = new(() => new RouteTable(this));
    }

    public List<ProjectLayout> Layouts { get; }

    public ClassIndex Classes { get; }

    public ILookup<string, Controller> Controllers { get; }

    public List<RazorPage> Pages { get; }

    public List<MappedRoute> Routes { get; }

    public List<MappedRoute> Hubs => field ??= Routes.FindAll(route => route.Kind == RouteKind.Hub);

    /// <summary>The solution's other applications, if this one has no hub and connects to one elsewhere.</summary>
    public ServerModel? Others { get; set; }

    public HashSet<string> Invokables { get; }

    /// <summary>The name of some invokable method is in no string of any script or view.</summary>
    public bool HasUncalledInvokable => !Invokables.IsSubsetOf(Quoted);

    public RouteTable Table => table.Value;

    public ScriptUrls Urls => field ??= new(Table, [.. scripts.SelectMany(facts => facts.Uses)]);

    private HashSet<string> Quoted => field ??=
    [
        .. scripts.SelectMany(facts => facts.PossibleIds),
        .. scripts.SelectMany(facts => facts.PassedWords).Select(pair => pair.Split(' ')[1]),
    ];

    /// <summary>Whether any file has any of the traits.</summary>
    public bool Has(ServerTraits any) => (traits & any) != 0;
}
