namespace Lint.Markup;

/// <summary>Something that answers requests, with the HTTP methods that it takes; empty for any.</summary>
internal sealed record Endpoint(RouteTemplate Template, List<string> Methods, RazorPage? Page = null);

/// <summary>Endpoints by the name that sets them apart, so that a path is not held against thousands.</summary>
internal sealed class EndpointIndex(List<Endpoint> all)
{
    private readonly ILookup<int, Endpoint> byPlace = all.ToLookup(endpoint => endpoint.Template.Key.Place);

    private readonly ILookup<string, Endpoint> byName =
        all.ToLookup(endpoint => endpoint.Template.Key.Name, StringComparer.OrdinalIgnoreCase);

    public IEnumerable<Endpoint> Matching(RequestPath path) =>
        byPlace.SelectMany(group => Candidates(path, group)).Where(endpoint => endpoint.Template.Matches(path));

    private IEnumerable<Endpoint> Candidates(RequestPath path, IGrouping<int, Endpoint> atPlace) =>
        path.Segments.ElementAtOrDefault(atPlace.Key) switch
        {
            null => atPlace.Key < 0 || path.IsOpen ? atPlace : [],
            var name when RequestPath.IsKnown(name) =>
                byName[name].Where(endpoint => endpoint.Template.Key.Place == atPlace.Key),
            _ => atPlace,
        };
}
