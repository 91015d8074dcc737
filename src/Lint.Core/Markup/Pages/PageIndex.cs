using System.IO.Enumeration;

namespace Lint.Markup;

/// <summary>
/// The globals that a project's pages share, from the facts of all its files. It does not track which page loads which
/// script.
/// </summary>
internal sealed class PageIndex
{
    private const string WebFormsGlobals = "__doPostBack theForm Sys Type $get $find $create $addHandler "
        + "Page_ClientValidate Page_IsValid Page_Validators ValidatorEnable ValidatorValidate PageMethods "
        + "WebForm_DoCallback WebForm_DoPostBackWithOptions WebForm_PostBackOptions";

    // A shorter name may well be a variable's.
    private const int ShortName = 5;

    // Hosted scripts call these if the page has them.
    private const string Callbacks = "pageLoad pageUnload MathJax dataLayer _gaq onYouTubeIframeAPIReady fbAsyncInit "
        + "addthis_config addthis_share _paq appInsights Tawk_API Tawk_LoadStart RecaptchaOptions CKEDITOR_BASEPATH";

    private static readonly string[] WebFormsPrefixes = ["WebForm_", "Page_", "Validator", "ValidationSummary"];

    private readonly IReadOnlyDictionary<string, PageFacts> own;
    private readonly HashSet<string> fromVendored = [];
    private readonly HashSet<string> fromLibraries = [];
    private readonly HashSet<string> unknownLibraries = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> fromNpm = [];
    private readonly HashSet<string> elements = [];
    private readonly HashSet<string> loadedAsModules = [];
    private readonly HashSet<string> loadedByTags = [];
    private readonly HashSet<string> workers = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> implicitGlobals = [];
    private readonly HashSet<string> onceAssumed = [];
    private readonly HashSet<string> computedNames = [];
    private readonly HashSet<string> namespaced = [];
    private readonly HashSet<string> libraryNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> used = [.. Callbacks.Split(' ')];
    private readonly Lazy<LoadedFiles> loaded;
    private bool hasUnknownLibrary;
    private bool linksUnreadScript;

    /// <param name="layout">The project.</param>
    /// <param name="own">The facts of its own scripts, views and C#, by path.</param>
    public PageIndex(ProjectLayout layout, IReadOnlyDictionary<string, PageFacts> own)
    {
        (Layout, this.own) = (layout, own);
        loaded = new(() => new LoadedFiles(own, layout.NamedBySettings()));
        foreach (var (path, facts) in own)
        {
            facts.Links.ForEach(link => AddLink(link.Source, link.IsModule, path));
            loadedAsModules.UnionWith(facts.Imports.Select(source => layout.Resolve(source, path)).OfType<string>());
            linksUnreadScript |= facts.Injected.Any(url => layout.Resolve(url, path) is null);
            linksUnreadScript |= facts.Has(FileTraits.MakesScriptTags);
            foreach (var url in facts.ServedFiles)
            {
                if (ProjectLayout.IsRemote(url) || url.Contains("_content/", StringComparison.Ordinal))
                    AddLink(url, isModule: false, path);
                else
                    AddKnown(url.Replace("-{version}", "").Replace("-*", ""));
            }
        }
        foreach (var (path, facts) in own)
        {
            Defined.UnionWith(facts.Assigned);
            if (!IsLoadedAsModule(path) && !facts.Has(FileTraits.Module))
                Defined.UnionWith(facts.Declared);
            used.UnionWith(facts.Free);
            used.UnionWith(facts.Mentioned);
            Written.UnionWith(facts.Written);
            Leaked.UnionWith(facts.Leaked);
            if (!facts.Has(FileTraits.Module))
                implicitGlobals.UnionWith(facts.Implicit);
            MaybeUsed.UnionWith(facts.MaybeUsed);
            computedNames.UnionWith(facts.ComputedNames);
            onceAssumed.UnionWith(facts.OnceAssumed);
            namespaced.UnionWith(facts.Namespaced);
            workers.UnionWith(facts.Workers);
            elements.UnionWith(facts.Elements.Where(Words.IsCompoundName));
        }
        foreach (var name in layout.RestoredLibraries)
            AddLibrary(name);
        fromNpm.UnionWith(layout.NpmPackages.SelectMany(KnownLibraries.GlobalsInPath));
        fromLibraries.UnionWith(layout.NuGetPackages.SelectMany(KnownLibraries.GlobalsOfPackage));
        AddFrameworks();
        var absent = All(facts => facts.ServedFiles).Where(url => layout.Resolve(url) is null)
            .Select(url => url.Split('/')[^1]);
        libraryNames.UnionWith(
            layout.NpmPackages.Concat(absent).Select(LettersOfName).Where(name => name.Length > ShortName));
        Hosted = new HostedScripts(own.Where(file => !IsLoadedByTag(file.Key)));
        Unseen = new UnseenNames(this);
    }

    public ProjectLayout Layout { get; }

    public HostedScripts Hosted { get; }

    /// <summary>It is worked out only for a project with findings.</summary>
    public LoadedFiles Loaded => loaded.Value;

    /// <summary>The facts of its own files, by path.</summary>
    public IReadOnlyDictionary<string, PageFacts> Files => own;

    /// <summary>Null until a rule has a URL or a method's name to check.</summary>
    public ServerModel? Server { get; set; }

    /// <summary>Null until a rule has an id to check.</summary>
    public ElementIndex? Elements { get; set; }

    public UnseenNames Unseen { get; }

    public UnsettledNames Unsettled { get; } = new();

    /// <summary>By the project's own code.</summary>
    public HashSet<string> Defined { get; } = [];

    /// <summary>The other projects whose scripts are on the same pages.</summary>
    public List<PageIndex> Related { get; } = [];

    /// <summary>The projects that only a wider search relates to it. They answer findings, but cause none.</summary>
    public List<PageIndex> Distant { get; } = [];

    /// <summary>Names that a library expects the page to define, or that are reached in a roundabout way.</summary>
    public HashSet<string> MaybeUsed { get; } = [];

    /// <summary>Names that a string in some class of the solution declares.</summary>
    public HashSet<string> DefinedByServer { get; } = [];

    /// <summary>Its pages load a script that is neither in the solution nor well known.</summary>
    public bool LoadsUnreadScript => Layout.HasNoHost || Related.Prepend(this).Any(index => index.linksUnreadScript);

    /// <summary>The globals of its own code and of its libraries.</summary>
    public IEnumerable<string> NamesOnPage =>
        DefinedOnPage.Concat(fromVendored).Concat(fromLibraries).Concat(unknownLibraries);

    /// <summary>By its own code, or by that of the related projects.</summary>
    public IEnumerable<string> DefinedOnPage => Related.Prepend(this).SelectMany(index => index.Defined);

    /// <inheritdoc cref="PageFacts.Leaked"/>
    public HashSet<string> Leaked { get; } = [];

    /// <summary>Names that some file assigns to without declaring them.</summary>
    public HashSet<string> Written { get; } = [];

    /// <summary>
    /// The pages may load scripts that are not in the project and not known, so an unknown name may be theirs.
    /// </summary>
    public bool HasUnknownScripts { get; private set; }

    public PageFacts? FactsOf(string path) => own.GetValueOrDefault(path);

    public bool Any(Func<PageFacts, bool> test) => own.Values.Any(test);

    public int Count(Func<PageFacts, bool> test) => own.Values.Count(test);

    public IEnumerable<string> All(Func<PageFacts, IEnumerable<string>> select) => own.Values.SelectMany(select);

    /// <summary>As <see cref="Any"/>, with the related projects.</summary>
    public bool AnyOnPage(Func<PageFacts, bool> test) => Any(test) || Related.Exists(other => other.Any(test));

    public IEnumerable<string> AllOnPage(Func<PageFacts, IEnumerable<string>> select) =>
        Related.Prepend(this).SelectMany(index => index.All(select));

    public bool IsLoadedAsModule(string path) => loadedAsModules.Contains(path);

    public bool IsLoadedByTag(string path) => loadedByTags.Contains(path);

    public bool IsLoadedAsWorker(string path) => workers.Contains(Path.GetFileName(path));

    /// <inheritdoc cref="PageFacts.Implicit"/>
    public bool IsImplicit(string name) =>
        implicitGlobals.Contains(name) || Related.Exists(other => other.implicitGlobals.Contains(name));

    /// <inheritdoc cref="PageFacts.OnceAssumed"/>
    public bool WasAssumed(string name) =>
        Related.Prepend(this).Any(index => index.onceAssumed.Contains(name) || index.Unsettled.Assumed.Contains(name));

    /// <inheritdoc cref="UnsettledNames.Defined"/>
    public bool IsNewlyDefined(string name) =>
        Related.Prepend(this).Any(index => index.Unsettled.Defined.Contains(name));

    /// <inheritdoc cref="UnsettledNames.Used"/>
    public bool IsNewlyUsed(string name) => Related.Prepend(this).Any(index => index.Unsettled.Used.Contains(name));

    public bool IsUsed(string name) => used.Contains(name) || name.StartsWith("disqus_", StringComparison.Ordinal)
        || Related.Exists(other => other.used.Contains(name));

    public bool IsDefined(string name) =>
        Defined.Contains(name) || Related.Exists(other => other.Defined.Contains(name)) || IsFromLibrary(name);

    public bool IsDefinedFarOff(string name) => DefinedByServer.Contains(name) || IsOfWebForms(name)
        || Related.Concat(Distant).Append(this).Any(index => index.namespaced.Contains(name))
        || Distant.Exists(other => other.Defined.Contains(name) || other.HasLibraryWith(name));

    /// <summary>
    /// A package that a build copies, or a script that a bundle names, most likely defines its own name.
    /// </summary>
    public bool IsNameOfLibrary(string name) => libraryNames.Contains(name) && name.Any(char.IsUpper);

    public bool IsUsedFarOff(string name) =>
        Related.Concat(Distant).Append(this).Any(index => index.MaybeUsed.Contains(name) || index.MayCompute(name))
        || Distant.Exists(other => other.used.Contains(name));

    public bool IsFromLibrary(string name) =>
        HasLibraryWith(name) || Related.Exists(other => other.HasLibraryWith(name));

    public bool IsVendored(string name) =>
        fromVendored.Contains(name) || Related.Exists(other => other.fromVendored.Contains(name));

    /// <summary>
    /// Whether the pages load a library that cannot be read, and a name is neither assigned by the project nor close to
    /// one that is known.
    /// </summary>
    public bool MayBeFromUnknownLibrary(string name) => Related.Prepend(this).Any(index => index.hasUnknownLibrary)
        && !Written.Contains(name) && Words.Nearest(name, NamesOnPage) is null;

    /// <summary>A build may put the package on the page. A module would import it.</summary>
    public bool IsFromNpm(string name) => fromNpm.Contains(name);

    /// <summary>
    /// From another file, an id such as "result" is more likely a variable that lacks its declaration.
    /// </summary>
    public bool IsElement(string name, PageFacts user) => user.Elements.Contains(name) || elements.Contains(name);

    /// <summary>Adds what a vendored file defines.</summary>
    public void AddVendored(PageFacts facts)
    {
        namespaced.UnionWith(facts.Namespaced);

        // Old libraries make their global by assigning to it.
        fromVendored.UnionWith(facts.Assigned.Concat(facts.Written));
        if (!facts.Has(FileTraits.Module))
            fromVendored.UnionWith(facts.Declared);
    }

    /// <summary>A library's code may hide that it defines its own name.</summary>
    public void AddNameOf(string library)
    {
        if (LettersOfName(Path.GetFileName(library)) is { Length: > ShortName } name)
            libraryNames.Add(name);
    }

    /// <summary>
    /// Adds the globals of the known libraries that a path or a URL names, and says if there were any.
    /// </summary>
    public bool AddKnown(string path)
    {
        var globals = KnownLibraries.GlobalsInPath(path).ToList();
        fromLibraries.UnionWith(globals);
        return globals.Count > 0;
    }

    // A library that is not known most likely defines its own name: TomSelect for tom-select.js.
    private bool HasLibraryWith(string name) =>
        fromVendored.Contains(name) || fromLibraries.Contains(name) || unknownLibraries.Contains(name);

    // Its scripts have some hundred globals, of which the first analysis level knew the usual ones.
    private bool IsOfWebForms(string name) => fromLibraries.Contains("__doPostBack")
        && Array.Exists(WebFormsPrefixes, prefix => name.StartsWith(prefix, StringComparison.Ordinal))
        && Words.Nearest(name, fromLibraries, limit: 1) is null;

    private bool MayCompute(string name) => computedNames.Count > 0
        && computedNames.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false));

    private static string LettersOfName(string name) =>
        string.Concat(KnownLibraries.Stem(name).Where(char.IsLetterOrDigit));

    private void AddLink(string url, bool isModule, string from)
    {
        if (Layout.Resolve(url, from) is { } file)
        {
            loadedByTags.Add(file);
            if (isModule)
                loadedAsModules.Add(file);
        }
        else if (!url.Contains("_framework/", StringComparison.Ordinal))
        {
            AddLibrary(ProjectLayout.PathOfUrl(url));
        }
    }

    private void AddLibrary(string path)
    {
        var isKnown = AddKnown(path);
        linksUnreadScript |= !isKnown;
        HasUnknownScripts |= !isKnown || path.Contains("_content/", StringComparison.Ordinal);
        var names = path.Split('/');
        foreach (var stem in names.Where(NamesLibrary).Select(KnownLibraries.Stem))
        {
            var letters = string.Concat(stem.Where(char.IsLetterOrDigit));
            unknownLibraries.UnionWith([letters, stem.Split('.')[0], stem.Split('.', '-', '_')[0]]);
        }
        var isRemote = ProjectLayout.IsRemote(path);
        var isOfPackage = names.Any(name => name is "_content" or "lib" or "node_modules" or "bower_components");
        var isGenerated = path.Contains(".ashx", StringComparison.OrdinalIgnoreCase);
        hasUnknownLibrary |= !isKnown && (isRemote || isOfPackage || isGenerated);

        // A service's script is called after the service.
        if (isRemote && Array.Find(names, name => name.Contains('.'))?.Split('.') is [.., var domain, _])
            unknownLibraries.UnionWith(domain.Split('-'));

        bool NamesLibrary(string name) =>
            name.Contains('@') || name.EndsWith(".js", StringComparison.OrdinalIgnoreCase) || name == path;
    }

    private static bool UsesBlazor(PageFacts facts) => facts.Runtimes.Count > 0
        || facts.Links.Exists(link => link.Source.Contains("_framework/blazor", StringComparison.Ordinal));

    private void AddFrameworks()
    {
        var hasComponents = Layout.Files.Any(path => FileKinds.Is(path, ".razor;"));
        if (hasComponents || Any(UsesBlazor) || Layout.ProjectFile.Contains("Blazor", StringComparison.Ordinal))
            fromLibraries.UnionWith(["Blazor", "DotNet"]);
        if (Layout.Files.Any(path => Path.GetExtension(path).ToLowerInvariant() is ".aspx" or ".ascx" or ".master"))
            fromLibraries.UnionWith(WebFormsGlobals.Split(' '));

        // The application that has the page may load any library.
        if (Layout.IsClassLibrary)
            fromLibraries.UnionWith(KnownLibraries.AllGlobals);
        var hasPage = Any(facts => facts.Has(FileTraits.Page));

        // Its controls are shown in the pages of a product that is not in the solution.
        linksUnreadScript |= !hasPage && Layout.Files.Any(path => FileKinds.Is(path, ".ascx;"));
        var isClient = Layout.ProjectFile.Contains("Sdk.BlazorWebAssembly", StringComparison.OrdinalIgnoreCase);
        HasUnknownScripts |= Layout.IsClassLibrary || !hasPage && (Defined.Count == 0 || isClient);
    }
}
