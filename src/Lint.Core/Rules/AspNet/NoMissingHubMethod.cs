using Lint.Markup;

namespace Lint.Rules;

[Rule(Id, RuleType.Problem, "Reports a SignalR invoke, send or stream call that names no method of the hub.",
    Recommended = true, HasSuggestions = true)]
[Example(
    "<script>\nconst chat = builder.withUrl(\"/chat\").build();\nchat.invoke(\"SendMesage\");\n</script>",
    "<script>\nconst chat = builder.withUrl(\"/chat\").build();\nchat.invoke(\"SendMessage\");\n</script>")]
internal sealed class NoMissingHubMethod : UseRule
{
    public const string Id = "aspnet/no-missing-hub-method";

    protected override bool Concerns(ScriptUse use, PageContext page) =>
        use.Kind == UseKind.HubMethod && UrlsOf(use, page).Count > 0;

    protected override PageFinding? Check(ScriptUse use, PageContext page)
    {
        if (page.Index.Server is not { } server)
            return null;
        var urls = UrlsOf(use, page);
        var mapped = server.Routes.FindAll(route => route.Kind == RouteKind.Hub);
        var isCertain = urls.TrueForAll(url => mapped.Exists(route => LeadsTo(url, route)));

        // A URL that is computed, on either side, may lead to any hub or to another server.
        var isComputed = urls.TrueForAll(IsComputed) || mapped.Exists(route => !RequestPath.IsKnown(route.Template));
        var names = mapped.Where(route => !isCertain || urls.Exists(url => LeadsTo(url, route)))
            .Select(route => route.Detail).ToList();
        var hubs = names.Distinct().SelectMany(server.Classes.Named).ToList();
        var areInSight = names.Count > 0 && names.TrueForAll(name => hubs.Exists(hub => hub.Name == name))
            && hubs.TrueForAll(hub => hub.ForeignBase is "Hub" or "DynamicHub");
        var methods = hubs.SelectMany(hub => hub.Methods)
            .Select(method => method.ArgumentOf("HubMethodName") ?? method.Name).ToList();
        if (!areInSight || methods.Exists(name => RequestPath.MayEqual(name, use.Name)))
            return null;
        var nearest = Nearest(use.Name, methods);
        var hasKnownCall = page.Index.Any(facts => facts.Uses.Exists(other => other.Kind == UseKind.HubMethod
            && other.Owner == use.Owner && methods.Contains(other.Name, StringComparer.OrdinalIgnoreCase)));
        if (!isCertain && (!isComputed || nearest is null && !hasKnownCall))
            return null;
        var lack = hubs is [var only] ? $"{only.Name} has no" : "No hub has a";
        var problem = $"{lack} method '{use.Name}', so this call will fail.";
        return Missing(use, "missing", problem, use.Name, nearest, "Add it to the hub, or correct the name.");
    }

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

    private static bool IsComputed(string url) => url.Split('?')[0].All(c => c is ServerFacts.Hole or '/');

    private static bool LeadsTo(string url, MappedRoute hub)
    {
        var path = RequestPath.Parse(url.TrimStart(ServerFacts.Hole));
        return !ProjectLayout.IsRemote(url) && path.Segments is [var first, ..] && RequestPath.IsKnown(first)
            && RequestPath.IsKnown(hub.Template) && new RouteTemplate(hub.Template).Matches(path);
    }
}
