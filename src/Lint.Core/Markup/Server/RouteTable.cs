using System.Collections.Concurrent;

namespace Lint.Markup;

/// <summary>All the routes of an application.</summary>
internal sealed class RouteTable
{
    private readonly ServerModel server;
    private readonly List<RouteTemplate> conventional = [];
    private readonly List<Endpoint> endpoints = [];
    private readonly List<RouteTemplate> territories = [];
    private readonly List<RouteTemplate> tested = [];
    private readonly HashSet<Endpoint> unknown = [];
    private readonly EndpointIndex index;
    private readonly ConcurrentDictionary<string, RouteAnswer> answers = new();
    private bool hasFallback;

    public RouteTable(ServerModel server)
    {
        this.server = server;
        hasFallback = server.Has(ServerTraits.CustomRouting);
        var groups = server.Routes.Where(route => route.Kind == RouteKind.Group).Select(route => route.Template)
            .Distinct().ToList();
        foreach (var route in server.Routes)
        {
            foreach (var group in route.MayBeInGroup ? groups.Prepend("") : [""])
                Add(route, group);
        }

        // Routes that are made out of sight mostly include the usual one.
        if (hasFallback && !conventional.Exists(route => route.Has("controller")))
            conventional.Add(new(MappedRoute.Default));
        foreach (var controller in server.Controllers.SelectMany(named => named))
            Add(controller);
        foreach (var page in server.Pages)
        {
            endpoints.AddRange(page.Templates.Select(template => new Endpoint(new(template), [], page)));
            Claim(page.Folder, isWhole: true);
        }
        hasFallback |= endpoints.RemoveAll(endpoint => endpoint.Template.IsCatchAll) > 0;
        index = new(endpoints);
    }

    private HashSet<string> Literals => field ??= [.. endpoints.SelectMany(endpoint => endpoint.Template.Literals)];

    private ILookup<string, string> PrefixesByName => field ??= endpoints
        .SelectMany(endpoint => endpoint.Template.Splits).Distinct()
        .ToLookup(split => split.Name, split => split.Prefix, StringComparer.OrdinalIgnoreCase);

    public RouteAnswer Ask(string url) => answers.GetOrAdd(url, _ => Ask(RequestPath.Parse(url)));

    /// <summary>What stands before a path's first name in the routes that have that name further on.</summary>
    public IEnumerable<string> PrefixesOf(RequestPath path)
    {
        var name = path.Segments[0];
        var controllers = server.Controllers[name].ToList();
        var areas = controllers.Select(controller => controller.Area).OfType<string>().Where(RequestPath.IsKnown);
        var starts = conventional.Where(route => controllers.Count > 0 && route.Has("controller"))
            .Select(route => route.Start);
        return PrefixesByName[name].Concat(areas.Select(area => "/" + area)).Concat(starts)
            .Where(prefix => prefix.Length > 0).Select(prefix => prefix.ToLowerInvariant()).Distinct();
    }

    /// <summary>One segment of a path that is not served, and the name in its place with which it is.</summary>
    public (string Wrong, string Right)? Correct(RouteAnswer answer)
    {
        var path = answer.Path;
        var names = answer.Actions.Concat(Literals);
        for (var i = path.Segments.Length - 1; i >= Math.Max(0, answer.Home.Length - 1); i--)
        {
            var name = path.Segments[i].TrimEnd(ServerFacts.Hole);
            var fitting = names.Where(other => NearMiss.Of(name, [other]) is not null && IsServedWith(i, other));
            if (name.Length > 0 && NearMiss.Of(name, fitting) is { } nearest)
                return (name, nearest);
        }
        return null;

        bool IsServedWith(int place, string name) => Ask(path.With(place, name)).IsSurelyServed;
    }

    private RouteAnswer Ask(RequestPath path)
    {
        var answer = new RouteAnswer(path) { MayFallBack = hasFallback };
        AskRoutes(path, answer);

        // A convention may spell SaveAll as save-all.
        if (answer.Served.Count == 0 && server.Has(ServerTraits.CustomRouting) && path.WithoutSeparators() is { } plain)
            AskRoutes(plain, answer);
        if (answer.Served.Count > 0)
            return answer;
        foreach (var territory in territories.Where(territory => territory.Covers(path)))
            answer.Claim(territory.Length - 1);

        // A test for all of a controller or a group, or for more, is mostly a guard.
        var tests = tested.FindAll(template => template.Matches(path));
        answer.MayFallBack |= tests.Count > 0;
        if (tests.Exists(template => template.Length - 1 > answer.Home.Length))
            answer.Served.Add([]);
        return answer;
    }

    private void AskRoutes(RequestPath path, RouteAnswer answer)
    {
        foreach (var endpoint in index.Matching(path))
        {
            answer.Served.Add(endpoint.Methods);
            answer.IsSurelyServed |= !unknown.Contains(endpoint) && endpoint.Template.Key.Place >= 0;
            if (endpoint.Page is not null)
                answer.Pages.Add(endpoint.Page);
        }
        foreach (var values in conventional.Select(route => route.Match(path)).OfType<Dictionary<string, string>>())
            AskControllers(values, path, answer);
    }

    private void AskControllers(Dictionary<string, string> values, RequestPath path, RouteAnswer answer)
    {
        var name = values.GetValueOrDefault("controller") ?? ServerFacts.Hole.ToString();
        var place = Array.FindIndex(path.Segments, part => part.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (!RequestPath.IsKnown(name) || place < 0 && !server.Controllers.Contains(name))
        {
            answer.Served.Add([]);
            return;
        }
        var (area, action) = (values.GetValueOrDefault("area"), values.GetValueOrDefault("action"));

        // Without an action, Web API chooses one by the HTTP method.
        var controllers = server.Controllers[name]
            .Where(other => other.MayBeIn(area) && (action is not null || other.MayBeOfWebApi));
        foreach (var controller in controllers)
        {
            var actions = controller.Actions.FindAll(other => other.Template is null);
            var named = actions.FindAll(other => action is null || RequestPath.MayEqual(other.Name, action));
            answer.IsSurelyServed |= named.Count > 0;
            if (controller.IsOpen || action is null)
            {
                answer.Served.Add([]);
                continue;
            }
            answer.Served.AddRange(named.Select(other => other.Methods));
            answer.Actions.UnionWith(actions.Select(other => other.Name));
            var isFixedByRoute = !path.Segments.Contains(action) && RequestPath.IsKnown(action) && !path.IsOpen;
            var usesConventions = actions.Count > 0 || controller.Actions.Count == 0;
            if (usesConventions && (place >= 0 || isFixedByRoute))
                answer.Claim(place + 1);
        }
    }

    private void Add(MappedRoute route, string group)
    {
        var text = group + route.Template;
        var template = new RouteTemplate(text, route.Kind == RouteKind.Conventional ? route.Detail : "");
        switch (route.Kind)
        {
            case RouteKind.Conventional when template.IsComputed:
                // One that names its controller is a short cut or a redirect.
                hasFallback |= !route.Detail.Contains("controller=", StringComparison.OrdinalIgnoreCase);
                break;
            case RouteKind.Conventional when template.IsCatchAll:
                hasFallback = true;
                break;
            case RouteKind.Conventional:
                conventional.Add(template);
                break;
            case RouteKind.Group:
                Claim(text, isWhole: true);
                break;
            case RouteKind.Handler when !template.IsComputed:
                endpoints.Add(new(template, route.Detail.Length == 0 ? [] : [route.Detail]));
                Claim(text, isWhole: false);
                break;
            case RouteKind.Hub when !template.IsComputed:
                endpoints.Add(new(new(text + "/{negotiate?}"), []));
                break;
            case RouteKind.Unknown:
                AddUnknown(template);
                break;
            case RouteKind.Tested:
                tested.Add(template);
                break;
        }
    }

    private void AddUnknown(RouteTemplate template)
    {
        endpoints.Add(new(template, []));
        unknown.Add(endpoints[^1]);
    }

    private void Add(Controller controller)
    {
        var routed = controller.Actions.Where(action => action.Template is not null)
            .Select(action => new Endpoint(new(action.Template!), action.Methods)).ToList();
        endpoints.AddRange(routed.Where(endpoint => !endpoint.Template.IsComputed));
        var homes = controller.Prefixes.Select(prefix => new RouteTemplate(controller.Expand(prefix, "{name}")))
            .Select(template => template.Territory(isWhole: true)).OfType<RouteTemplate>().ToList();
        if (controller.IsOpen)
        {
            homes.ForEach(AddUnknown);
        }
        else if (!routed.Exists(endpoint => endpoint.Template.IsComputed))
        {
            var outside = routed.Select(endpoint => endpoint.Template)
                .Where(template => !homes.Exists(home => home.Key == template.Key));
            territories.AddRange(homes);
            territories.AddRange(outside.Select(template => template.Territory(isWhole: false))
                .OfType<RouteTemplate>().DistinctBy(template => (template.Start, template.Key)));
        }
    }

    private void Claim(string? template, bool isWhole)
    {
        if (template is not null && new RouteTemplate(template).Territory(isWhole) is { } territory)
            territories.Add(territory);
    }
}
