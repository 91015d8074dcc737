using System.Text.RegularExpressions;
using Lint.Markup;

namespace Lint.Rules;

[Rule(Id, RuleType.Problem,
    "Reports a script's URL that leads into the project's controllers or pages, where nothing serves it.",
    Recommended = true, HasSuggestions = true)]
[Example("<script>fetch(\"/Orders/Sve\");</script>", "<script>fetch(\"/Orders/Save\");</script>")]
internal sealed partial class NoMissingEndpoint : UseRule
{
    public const string Id = "aspnet/no-missing-endpoint";

    protected override bool Concerns(ScriptUse use, PageContext page) => use.Kind switch
    {
        UseKind.Action or UseKind.Page => true,
        UseKind.Url when use.Name[0] == '?' => HandlerIn(use.Name).Length > 0,
        UseKind.Url => NamesNoFile(use.Name),
        _ => false,
    };

    protected override PageFinding? Check(ScriptUse use, PageContext page) =>
        page.Index.Server is { } server ? Check(use, page, server) : null;

    private static PageFinding? Check(ScriptUse use, PageContext page, ServerModel server) => use.Kind switch
    {
        UseKind.Action => CheckAction(use, page.Path, server),
        UseKind.Page => CheckPage(use, page.Path, server),
        _ when use.Name[0] == '?' =>
            CheckHandler(use, HandlerIn(use.Name), server.Pages.FindAll(other => other.Path == page.Path), server),
        _ when server.Table.IsOpen => null,
        _ => CheckUrl(use, server) is { } finding && StartsAtRoot(use, page, server) ? finding : null,
    };

    /// <summary>
    /// What a wrapper or a base URL adds is not in sight, so the other URLs that it gets must show that it adds
    /// nothing.
    /// </summary>
    private static bool StartsAtRoot(ScriptUse use, PageContext page, ServerModel server)
    {
        var isPlainAxios = use.Owner == RequestFinder.Axios
            && !page.Index.AnyOnPage(facts => facts.Members.Contains("baseURL"));
        if (use.Owner.Length == 0 || isPlainAxios)
            return true;
        var urls = page.Index.All(facts => facts.Uses
            .Where(other => other.Kind == UseKind.Url && other.Owner == use.Owner && NamesNoFile(other.Name))
            .Select(other => other.Name)).Distinct().ToList();
        return urls.Count(server.Table.Serves) * 2 > urls.Count;
    }

    private static bool NamesNoFile(string url) =>
        RequestPath.Parse(url).Segments is [.., var last] && !last.Contains('.');

    private static string HandlerIn(string url) => HandlerParameter().Match(url).Groups[1].Value;

    private static PageFinding? CheckUrl(ScriptUse use, ServerModel server)
    {
        var path = RequestPath.Parse(use.Name);
        var answer = server.Table.Ask(path);
        if (answer.Served.Count > 0)
        {
            var isPage = answer.Pages.Count == answer.Served.Count;
            return isPage ? CheckHandler(use, HandlerIn(use.Name), answer.Pages, server) : CheckMethod(use,
                path.ToString(), answer.Served);
        }
        if (!answer.IsOwn || server.Layouts.Exists(layout => HasFilesAt(path, layout)))
            return null;
        var (name, nearest) = Correct(path, answer, server.Table);
        return Missing(use, "noRoute", $"Nothing serves '{path}'.", name, nearest,
            "Add the endpoint, or correct the URL.");
    }

    /// <summary>A folder may have a default document, and Web Forms serves a page without its extension.</summary>
    private static bool HasFilesAt(RequestPath path, ProjectLayout layout)
    {
        var start = layout.WebRoot + string.Join('/', path.Segments).Split(ServerFacts.Hole)[0];
        return layout.Files.Any(file => file.StartsWith(start, StringComparison.OrdinalIgnoreCase)
            && (path.IsOpen || file.AsSpan(start.Length) is ['/' or '.', ..]) && !FileKinds.Is(file, ".cshtml;"));
    }

    /// <summary>One segment, and the name in its place with which the path is served.</summary>
    private static (string Name, string? Nearest) Correct(RequestPath path, RouteAnswer answer, RouteTable table)
    {
        for (var i = path.Segments.Length - 1; i >= 0; i--)
        {
            var name = path.Segments[i].TrimEnd(ServerFacts.Hole);
            var close = answer.Names.Where(other => Nearest(name, [other]) is not null);
            if (name.Length > 0
                && Nearest(name, close.Where(other => table.Ask(path.With(i, other)).Served.Count > 0)) is { } nearest)
                return (name, nearest);
        }
        return ("", null);
    }

    private static PageFinding? CheckMethod(ScriptUse use, string target, List<List<string>> served)
    {
        if (use.Method.Length == 0 || served.Exists(methods => methods.Count == 0 || methods.Contains(use.Method)))
            return null;
        var taken = string.Join(" or ", served.SelectMany(methods => methods).Distinct().Order(StringComparer.Ordinal));
        return new(use.Span, "wrongMethod",
            $"'{target}' does not take {use.Method}. Send {taken}, or change the endpoint.");
    }

    private static PageFinding? CheckAction(ScriptUse use, string view, ServerModel server)
    {
        var isImplied = use.Owner.Length == 0;
        var folder = ViewFolder().Match(view);
        var name = isImplied ? folder.Groups["controller"].Value : use.Owner;
        var controllers = server.Controllers[name].Where(other => use.Area is null || other.MayBeIn(use.Area)).ToList();
        if (controllers.Count == 0 || controllers.Exists(other => other.IsOpen) || server.Has(ServerTraits.CustomNames))
            return null;
        var actions = controllers.SelectMany(other => other.Actions).ToList();
        var named = actions.FindAll(action => RequestPath.MayEqual(action.Name, use.Name));

        // Another action may have the same route for another method, and any controller may show a partial view.
        var isOwnView = !isImplied
            || actions.Exists(action => RequestPath.MayEqual(action.Name, folder.Groups["view"].Value));
        if (named.Count > 0)
        {
            var isPlain = isOwnView && named.TrueForAll(action => action.Template is null) && !server.Table.IsOpen;
            return isPlain ? CheckMethod(use, $"{controllers[0].Name}.{use.Name}",
                named.ConvertAll(action => action.Methods)) : null;
        }
        var others = server.Controllers.SelectMany(all => all).SelectMany(other => other.Actions);
        if (!isOwnView && others.Any(action => RequestPath.MayEqual(action.Name, use.Name)))
            return null;
        var problem = $"{controllers[0].Name}{Controller.Suffix} has no action '{use.Name}'.";
        var nearest = Nearest(use.Name, actions.Select(action => action.Name));
        return Missing(use, "noAction", problem, use.Name, nearest, "Add it, or correct the name.");
    }

    private static PageFinding? CheckPage(ScriptUse use, string view, ServerModel server)
    {
        // A relative name starts at the page that is shown, which a partial view does not know.
        var from = use.Name[0] == '/' ? "" : server.Pages.Find(page => page.Path == view)?.Name;
        if (from is null)
            return null;
        var name = "/" + ProjectLayout.Normalize($"{from}/../{use.Name}");
        var folder = name[..(name.LastIndexOf('/') + 1)];
        var beside =
            server.Pages.FindAll(page => page.Name?.StartsWith(folder, StringComparison.OrdinalIgnoreCase) == true
            && (use.Area is null || RequestPath.MayEqual(page.Area, use.Area)));
        if (beside.FindAll(page => RequestPath.MayEqual(page.Name!, name)) is [_, ..] pages)
            return CheckHandler(use, use.Owner, pages, server);

        // The Identity UI package has the pages that a project has not replaced.
        if (beside.Count == 0 || beside.Exists(page => page.Area == "Identity"))
            return null;
        var last = name[folder.Length..];
        var nearest = Nearest(last, beside.Select(page => page.Name![folder.Length..]));
        return Missing(use, "noPage", $"There is no page '{name}'.", last, nearest, "Add it, or correct the name.");
    }

    private static PageFinding? CheckHandler(ScriptUse use, string handler, List<RazorPage> pages, ServerModel server)
    {
        var lists = pages.ConvertAll(page => page.Name is null ? null : page.Handlers(server.Classes));
        if (handler.Length == 0 || !RequestPath.IsKnown(handler) || pages.Count == 0 || lists.Contains(null))
            return null;
        var handlers = lists.SelectMany(list => list!).ToList();
        if (handlers.FindAll(other => RequestPath.MayEqual(other.Name, handler)) is [_, ..] named)
            return CheckMethod(use, $"{pages[0].Name}?handler={handler}", [named.ConvertAll(other => other.Method)]);
        var problem = $"The page '{pages[0].Name}' has no handler '{handler}'.";
        var nearest = Nearest(handler, handlers.Select(other => other.Name).Where(name => name.Length > 0));
        return Missing(use, "noHandler", problem, handler, nearest, "Add it, or correct the name.");
    }

    [GeneratedRegex("[?&]handler=([^&#]*)", RegexOptions.IgnoreCase)]
    private static partial Regex HandlerParameter();

    [GeneratedRegex(@"(?:^|/)Views/(?!Shared/)(?<controller>[^/]+)/(?<view>.+)\.\w+$", RegexOptions.IgnoreCase)]
    private static partial Regex ViewFolder();
}
