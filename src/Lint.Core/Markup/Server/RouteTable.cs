using System.Collections.Concurrent;

namespace Lint.Markup;

/// <summary>What an application does with a path.</summary>
internal sealed class RouteAnswer
{
    /// <summary>For each thing that serves it, the HTTP methods that it takes; empty for any.</summary>
    public List<List<string>> Served { get; } = [];

    public List<RazorPage> Pages { get; } = [];

    /// <summary>The path leads into a controller, a group or a folder of pages that is wholly in sight.</summary>
    public bool IsOwn { get; set; }

    /// <summary>The names that such a path might have had.</summary>
    public HashSet<string> Names { get; } = [];
}

/// <summary>All the routes of an application.</summary>
internal sealed class RouteTable
{
    private readonly ServerModel server;
    private readonly List<RouteTemplate> conventional = [];
    private readonly List<Endpoint> endpoints = [];
    private readonly List<RouteTemplate> territories = [];
    private readonly ConcurrentDictionary<string, bool> served = new();

    public RouteTable(ServerModel server)
    {
        this.server = server;
        IsOpen = server.Has(ServerTraits.CustomRouting | ServerTraits.CustomNames);
        var groups = server.Routes.Where(route => route.Kind == RouteKind.Group).Select(route => route.Template)
            .Distinct().ToList();
        foreach (var route in server.Routes)
        {
            foreach (var group in route.MayBeInGroup ? groups.Prepend("") : [""])
                Add(route, group);
        }
        foreach (var controller in server.Controllers.SelectMany(named => named))
            Add(controller);
        foreach (var page in server.Pages)
        {
            endpoints.AddRange(page.Templates.Select(template => new Endpoint(new(template), [], page)));
            Claim(page.Folder, isWhole: true);
        }
    }

    /// <summary>Any path may be served.</summary>
    public bool IsOpen { get; private set; }

    public bool Serves(string url) => served.GetOrAdd(url, _ => Ask(RequestPath.Parse(url)).Served.Count > 0);

    public RouteAnswer Ask(RequestPath path)
    {
        var answer = new RouteAnswer();
        foreach (var endpoint in endpoints.Where(endpoint => endpoint.Template.Matches(path)))
        {
            answer.Served.Add(endpoint.Methods);
            if (endpoint.Page is not null)
                answer.Pages.Add(endpoint.Page);
        }
        foreach (var values in conventional.Select(route => route.Match(path)).OfType<Dictionary<string, string>>())
            AskControllers(values, path, answer);
        if (answer.Served.Count == 0 && territories.Exists(territory => territory.Covers(path)))
        {
            answer.IsOwn = true;
            answer.Names.UnionWith(endpoints.SelectMany(endpoint => endpoint.Template.Literals));
        }
        return answer;
    }

    private void AskControllers(Dictionary<string, string> values, RequestPath path, RouteAnswer answer)
    {
        var name = values.GetValueOrDefault("controller");
        var action = values.GetValueOrDefault("action");
        if (name is null || !RequestPath.IsKnown(name))
        {
            answer.Served.Add([]);
            return;
        }
        var isInPath = path.Segments.Contains(name, StringComparer.OrdinalIgnoreCase);
        if (!isInPath && !server.Controllers.Contains(name))
            answer.Served.Add([]);
        foreach (var controller in server.Controllers[name].Where(other =>
            other.MayBeIn(values.GetValueOrDefault("area"))))
        {
            // Without an action, Web API chooses one by the HTTP method.
            if (controller.IsOpen || action is null)
            {
                answer.Served.Add([]);
                continue;
            }
            var actions = controller.Actions.FindAll(other => other.Template is null);
            answer.Served.AddRange(actions.Where(other => RequestPath.MayEqual(other.Name, action))
                .Select(other => other.Methods));
            var isFixedByRoute = !path.Segments.Contains(action) && RequestPath.IsKnown(action) && !path.IsOpen;
            answer.IsOwn |= (isInPath || isFixedByRoute) && (actions.Count > 0 || controller.Actions.Count == 0);
            answer.Names.UnionWith(actions.Select(other => other.Name));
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
                IsOpen |= !route.Detail.Contains("controller=", StringComparison.OrdinalIgnoreCase);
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
                endpoints.Add(new(template, []));
                break;
        }
    }

    private void Add(Controller controller)
    {
        var routed = controller.Actions.Where(action => action.Template is not null)
            .Select(action => new Endpoint(new(action.Template!), action.Methods)).ToList();
        endpoints.AddRange(routed.Where(endpoint => !endpoint.Template.IsComputed));
        var prefixes = controller.Prefixes.ConvertAll(prefix => controller.Expand(prefix, "{name}"));
        if (controller.IsOpen)
        {
            var below = prefixes.Select(prefix => new RouteTemplate(prefix).Territory(isWhole: true))
                .OfType<RouteTemplate>();
            endpoints.AddRange(below.Select(template => new Endpoint(template, [])));
        }
        else if (!routed.Exists(endpoint => endpoint.Template.IsComputed))
        {
            prefixes.ForEach(prefix => Claim(prefix, isWhole: true));
            if (prefixes.TrueForAll(prefix => new RouteTemplate(prefix).Territory(isWhole: true) is null))
                territories.AddRange(routed.Select(endpoint => endpoint.Template.Territory(isWhole: false))
                    .OfType<RouteTemplate>());
        }
    }

    private void Claim(string? template, bool isWhole)
    {
        if (template is not null && new RouteTemplate(template).Territory(isWhole) is { } territory)
            territories.Add(territory);
    }

    private sealed record Endpoint(RouteTemplate Template, List<string> Methods, RazorPage? Page = null);
}
