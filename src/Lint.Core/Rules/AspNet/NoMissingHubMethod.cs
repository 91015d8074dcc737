using System.Text.RegularExpressions;
using Lint.Markup;

namespace Lint.Rules;

[Rule(Id, RuleType.Problem, "Reports a SignalR invoke, send or stream call that names no method of the hub.",
    Recommended = true, HasSuggestions = true)]
[Example(
    "<script>\nconst chat = builder.withUrl(\"/chat\").build();\nchat.invoke(\"SendMesage\");\n</script>",
    "<script>\nconst chat = builder.withUrl(\"/chat\").build();\nchat.invoke(\"SendMessage\");\n</script>")]
internal sealed partial class NoMissingHubMethod : UseRule
{
    public const string Id = "aspnet/no-missing-hub-method";

    protected override bool Concerns(ScriptUse use, PageContext page) =>
        use.Kind == UseKind.HubMethod && UrlsOf(use, page).Count > 0;

    protected override PageFinding? Check(ScriptUse use, PageContext page)
    {
        if (page.Index.Server is not { } own)
            return null;
        var server = own.Others ?? own;

        // Of the hubs on other hosts, only those of the solution's other applications are in sight.
        var urls = UrlsOf(use, page).ConvertAll(url => WithoutOrigin(url, isAnyHost: own.Others is not null));
        var mapped = server.Hubs;
        var isCertain = urls.TrueForAll(url => mapped.Exists(route => LeadsTo(url, route)));
        var reached = mapped.Where(route => !isCertain || urls.Exists(url => LeadsTo(url, route)));
        if (HubsInSight(reached, server) is not [_, ..] hubs)
            return null;
        var methods = hubs.SelectMany(hub => hub.Methods)
            .Select(method => method.ArgumentOf("HubMethodName") ?? method.Name).ToList();
        if (methods.Exists(name => RequestPath.MayEqual(name, use.Name)))
            return null;
        var nearest = NearMiss.Of(use.Name, methods);
        var isLikely = MayLeadToAny(urls, mapped, server) && (nearest is not null || HasKnownCall(use, methods, page));
        if (!isCertain && !isLikely)
            return null;
        var lack = hubs is [var only] ? $"{only.Name} has no" : "No hub has a";
        var problem = $"{lack} method '{use.Name}', so this call will fail.";
        const string Advice = "Add it to the hub, or correct the name.";
        return PageFinding.Missing(use.Span, "missing", problem, use.Name, nearest, Advice);
    }

    /// <summary>None if any of them, or a base class of one, is a package's.</summary>
    private static List<WholeClass> HubsInSight(IEnumerable<MappedRoute> routes, ServerModel server)
    {
        var byName = routes.Select(route => route.Detail).Distinct()
            .Select(name => server.Classes.Named(name).ToList()).ToList();
        var areInSight = byName.TrueForAll(hubs =>
            hubs.Count > 0 && hubs.TrueForAll(hub => hub.ForeignBase is "Hub" or "DynamicHub"));
        return areInSight ? [.. byName.SelectMany(hubs => hubs)] : [];
    }

    /// <summary>A URL that is computed, on either side, may lead to any hub, unless one needs no mapping.</summary>
    private static bool MayLeadToAny(List<string> urls, List<MappedRoute> mapped, ServerModel server) =>
        !server.Has(ServerTraits.ServerlessHub)
        && (urls.TrueForAll(IsComputed) || mapped.Exists(route => !RequestPath.IsKnown(route.Template)));

    private static bool HasKnownCall(ScriptUse call, List<string> methods, PageContext page) =>
        page.Index.All(facts => facts.Uses.Where(use => use.Kind == UseKind.HubMethod && use.Owner == call.Owner)
            .Select(use => use.Name)).Intersect(methods, StringComparer.OrdinalIgnoreCase).Any();

    /// <summary>A connection that is made out of sight is known by its name, and may lead anywhere.</summary>
    private static List<string> UrlsOf(ScriptUse call, PageContext page)
    {
        var isNamedSo = call.Owner.Contains("connection", StringComparison.OrdinalIgnoreCase)
            || call.Owner.EndsWith("hub", StringComparison.OrdinalIgnoreCase);
        var urls = UrlsInSight(call, page);
        return urls.Count == 0 && isNamedSo ? [ServerFacts.Hole.ToString()] : urls;
    }

    /// <summary>
    /// Those of the connections with the receiver's name: in this file, or else a global's in another.
    /// </summary>
    private static List<string> UrlsInSight(ScriptUse call, PageContext page)
    {
        var own = In(page.Facts).ToList();
        var isGlobal = page.Index.FactsOf(page.Path)?.Free.Contains(call.Owner) == true;
        return own.Count > 0 || !isGlobal ? own : [.. page.Index.All(facts => IsShared(facts) ? In(facts) : [])];

        bool IsShared(PageFacts facts) => facts.Declared.Contains(call.Owner) || facts.Assigned.Contains(call.Owner)
            || facts.Written.Contains(call.Owner);

        IEnumerable<string> In(PageFacts facts) =>
            facts.Uses.Where(use => use.Kind == UseKind.Connection && use.Owner == call.Owner).Select(use => use.Name);
    }

    private static string WithoutOrigin(string url, bool isAnyHost)
    {
        var origin = Origin().Match(url);
        return isAnyHost || origin.Groups["local"].Success ? url[origin.Length..] : url;
    }

    private static bool IsComputed(string url) => url.Split('?')[0].All(c => c is ServerFacts.Hole or '/');

    private static bool LeadsTo(string url, MappedRoute hub)
    {
        var path = RequestPath.Parse(url.TrimStart(ServerFacts.Hole));
        return !ProjectLayout.IsRemote(url) && path.Segments is [var first, ..] && RequestPath.IsKnown(first)
            && RequestPath.IsKnown(hub.Template) && new RouteTemplate(hub.Template).Matches(path);
    }

    [GeneratedRegex(@"^https?://(?:(?<local>localhost|127\.0\.0\.1)(?::\d+)?|[^/]+)(?=/)")]
    private static partial Regex Origin();
}
