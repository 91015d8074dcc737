namespace Lint.Markup;

/// <summary>A way to reach an action.</summary>
/// <param name="Name">As routes and <c>Url.Action</c> have it.</param>
/// <param name="Methods">Empty for any.</param>
/// <param name="Template">Null where the conventional routes lead to it.</param>
internal sealed record ControllerAction(string Name, List<string> Methods, string? Template);

/// <summary>A controller's actions, as MVC derives them from its names and attributes.</summary>
internal sealed class Controller
{
    public const string Suffix = "Controller";

    private static readonly string Hole = ServerFacts.Hole.ToString();

    private readonly WholeClass type;

    /// <param name="type">Its class.</param>
    /// <param name="mayKeepAsync">An action's name may end in <c>Async</c>.</param>
    public Controller(WholeClass type, bool mayKeepAsync)
    {
        this.type = type;
        Name = type.Name.EndsWith(Suffix, StringComparison.Ordinal) ? type.Name[..^Suffix.Length] : type.Name;
        var isInAreas = type.Namespace.Contains("Areas", StringComparison.Ordinal);
        Area = type.Attributes(name => name == "Area").FirstOrDefault()?.Arguments.FirstOrDefault()
            ?? (isInAreas ? Hole : null);
        Prefixes = ReadPrefixes();
        var methods = type.Methods.Where(method => !method.Attributes.Exists(item => item.Name == "NonAction"));
        foreach (var method in methods)
        {
            var names = NamesOf(method, mayKeepAsync || type.IsClassic);
            Actions.AddRange(names.SelectMany(name => ActionsOf(method, name)));
        }
        IsOpen = !HasNoActions(type.ForeignBase) || Actions.Exists(action => action.Name == "HandleUnknownAction");
    }

    public string Name { get; }

    /// <summary>Null for none, and a hole where it is not in sight.</summary>
    public string? Area { get; }

    /// <summary>The templates on its class.</summary>
    public List<string> Prefixes { get; }

    public List<ControllerAction> Actions { get; } = [];

    /// <summary>It may have actions that are not in sight, as from a base class in a package.</summary>
    public bool IsOpen { get; }

    public bool MayBeOfWebApi => !type.IsClassic || type.ForeignBase != Suffix;

    public static bool IsOne(WholeClass type) =>
        !type.IsAbstract && (type.Name.EndsWith(Suffix, StringComparison.Ordinal)
        || type.ForeignBase is Suffix or "ControllerBase" || type.Attributes(IsRoute).Count > 0);

    public bool MayBeIn(string? area) => string.IsNullOrEmpty(area)
        ? Area is null || !RequestPath.IsKnown(Area)
        : Area is null ? type.IsClassic || !RequestPath.IsKnown(area) : RequestPath.MayEqual(Area, area);

    /// <summary>Puts the names in place of a template's tokens.</summary>
    public string Expand(string template, string action) => template
        .Replace("[controller]", Name, StringComparison.OrdinalIgnoreCase)
        .Replace("{controller}", Name, StringComparison.OrdinalIgnoreCase)
        .Replace("[action]", action, StringComparison.OrdinalIgnoreCase)
        .Replace("{action}", action, StringComparison.OrdinalIgnoreCase)
        .Replace("[area]", Area ?? Hole, StringComparison.OrdinalIgnoreCase);

    private static bool HasNoActions(string? baseClass) => baseClass is null or Suffix or "ControllerBase"
        or "ApiController" or "AsyncController" or "AbpController" or "AbpControllerBase" or "SurfaceController";

    // A word in the place of such a parameter reaches the action, but is refused.
    private static string WithConstraints(string template, CodeMethod method) =>
        method.NumericParameters.Aggregate(template, (text, name) =>
            text.Replace($"{{{name}}}", $"{{{name}:long}}", StringComparison.OrdinalIgnoreCase));

    private static bool IsRoute(string attribute) => attribute.EndsWith("Route", StringComparison.Ordinal);

    private static bool IsVerb(string attribute) => attribute is
        "HttpGet" or "HttpPost" or "HttpPut" or "HttpDelete" or "HttpPatch" or "HttpHead" or "HttpOptions";

    private static string VerbOf(CodeAttribute attribute) => attribute.Name["Http".Length..].ToUpperInvariant();

    // An attribute of the project's own may put anything before its argument.
    private static string TemplateOf(CodeAttribute route) =>
        (route.Name == "Route" ? "" : Hole + "/") + route.Arguments.FirstOrDefault();

    private static string[] NamesOf(CodeMethod method, bool mayKeepAsync)
    {
        if (method.ArgumentOf("ActionName") is { } given)
            return [given];
        if (!method.Name.EndsWith("Async", StringComparison.Ordinal))
            return [method.Name];
        var shortName = method.Name[..^"Async".Length];
        return mayKeepAsync ? [shortName, method.Name] : [shortName];
    }

    private List<string> ReadPrefixes()
    {
        var area = type.Attributes(name => name == "RouteArea").Count > 0 ? Hole + "/" : "";
        var prefix = type.Attributes(name => name == "RoutePrefix").FirstOrDefault()?.Arguments.FirstOrDefault();
        if (prefix is not null || type.IsClassic)
            return area + prefix is { Length: > 0 } whole ? [whole] : [];
        return type.Attributes(IsRoute).ConvertAll(TemplateOf);
    }

    private IEnumerable<ControllerAction> ActionsOf(CodeMethod method, string name)
    {
        var verbs = method.Attributes.FindAll(attribute => IsVerb(attribute.Name));
        var acceptsOthers = method.Attributes.Exists(attribute => attribute.Name == "AcceptVerbs");
        List<string> plainVerbs = acceptsOthers
            ? [] : [.. verbs.Where(verb => verb.Arguments.Count == 0).Select(VerbOf)];
        var routes = method.Attributes.Where(attribute => IsRoute(attribute.Name)).Select(TemplateOf).ToList();
        var routedVerbs = verbs.FindAll(verb => verb.Arguments.Count > 0);
        if (routes.Count == 0 && (routedVerbs.Count == 0 || plainVerbs.Count > 0))
        {
            // In MVC 5 a route on the class is for the actions that have none, and is no prefix.
            var inherited = type.Attributes(IsRoute);
            routes.AddRange(inherited.Select(route => type.IsClassic ? TemplateOf(route) : "").Distinct());
            if (inherited.Count == 0)
                yield return new(name, plainVerbs, null);
        }
        var all = routes.Select(route => (route, plainVerbs))
            .Concat(routedVerbs.Select(verb => (verb.Arguments[0], new List<string> { VerbOf(verb) })));
        foreach (var (template, methods) in all)
        {
            var isAbsolute = template is ['/' or '~', ..] || Prefixes.Count == 0;
            var own = WithConstraints(template.TrimStart('~'), method);
            foreach (var prefix in isAbsolute ? [""] : Prefixes)
                yield return new(name, methods, Expand($"{prefix}/{own}", name));
        }
    }
}
