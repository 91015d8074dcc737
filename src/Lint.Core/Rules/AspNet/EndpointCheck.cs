using System.Text.RegularExpressions;
using Lint.Markup;

namespace Lint.Rules;

/// <summary>Holds one use against the actions, pages, handlers and HTTP methods that it names.</summary>
internal sealed partial class EndpointCheck(ScriptUse use, ServerModel server)
{
    /// <param name="target">How the message names the endpoint.</param>
    /// <param name="served">For each thing that serves it, the HTTP methods that it takes; empty for any.</param>
    public PageFinding? OfMethod(string target, List<List<string>> served)
    {
        if (use.Method.Length == 0 || served.Exists(methods => methods.Count == 0 || methods.Contains(use.Method)))
            return null;
        var taken = string.Join(" or ", served.SelectMany(methods => methods).Distinct().Order(StringComparer.Ordinal));
        var message = $"'{target}' does not take {use.Method}. Send {taken}, or change the endpoint.";
        return new(use.Span, "wrongMethod", message);
    }

    public PageFinding? OfAction(string view)
    {
        var isImplied = use.Owner.Length == 0;
        var folder = ViewFolder().Match(view);
        var name = isImplied ? folder.Groups["controller"].Value : use.Owner;
        var controllers = server.Controllers[name].Where(other => use.Area is null || other.MayBeIn(use.Area)).ToList();
        if (controllers.Count == 0 || controllers.Exists(other => other.IsOpen) || server.Has(ServerTraits.CustomNames))
            return null;
        var actions = controllers.SelectMany(other => other.Actions).ToList();

        // Any controller may show a partial view.
        var isOwnView = !isImplied || Named(actions, folder.Groups["view"].Value).Count > 0;
        if (Named(actions, use.Name) is [_, ..] named)
        {
            // Another action may have the same route for another method.
            var isPlain = named.TrueForAll(action => action.Template is null)
                && !server.Has(ServerTraits.CustomRouting | ServerTraits.Proxy);
            var methods = named.ConvertAll(action => action.Methods);
            return isOwnView && isPlain ? OfMethod($"{controllers[0].Name}.{use.Name}", methods) : null;
        }
        var all = server.Controllers.SelectMany(group => group).SelectMany(other => other.Actions);
        if (!isOwnView && Named(all, use.Name).Count > 0)
            return null;
        var problem = $"{controllers[0].Name}{Controller.Suffix} has no action '{use.Name}'.";
        return Missing("noAction", problem, use.Name, actions.Select(action => action.Name));
    }

    public PageFinding? OfPage(string view)
    {
        // A relative name starts at the page that is shown, which a partial view does not know.
        var from = use.Name[0] == '/' ? "" : server.Pages.Find(page => page.Path == view)?.Name;
        if (from is null)
            return null;
        var name = "/" + ProjectLayout.Normalize($"{from}/../{use.Name}");
        var folder = name[..(name.LastIndexOf('/') + 1)];
        var beside = server.Pages.FindAll(page => IsIn(folder, page));
        if (beside.FindAll(page => RequestPath.MayEqual(page.Name!, name)) is [_, ..] pages)
            return OfHandler(use.Owner, pages);

        // The Identity UI package has the pages that a project has not replaced.
        if (beside.Count == 0 || beside.Exists(page => page.Area == "Identity"))
            return null;
        var others = beside.Select(page => page.Name![folder.Length..]);
        return Missing("noPage", $"There is no page '{name}'.", name[folder.Length..], others);
    }

    public PageFinding? OfHandler(string handler, List<RazorPage> pages)
    {
        var lists = pages.ConvertAll(page => page.Name is null ? null : page.Handlers(server.Classes));
        if (handler.Length == 0 || !RequestPath.IsKnown(handler) || pages.Count == 0 || lists.Contains(null))
            return null;
        var handlers = lists.SelectMany(list => list!).ToList();
        if (handlers.FindAll(other => RequestPath.MayEqual(other.Name, handler)) is [_, ..] named)
            return OfMethod($"{pages[0].Name}?handler={handler}", [named.ConvertAll(other => other.Method)]);
        var problem = $"The page '{pages[0].Name}' has no handler '{handler}'.";
        var others = handlers.Select(other => other.Name).Where(name => name.Length > 0);
        return Missing("noHandler", problem, handler, others);
    }

    private static List<ControllerAction> Named(IEnumerable<ControllerAction> actions, string name) =>
        [.. actions.Where(action => RequestPath.MayEqual(action.Name, name))];

    private bool IsIn(string folder, RazorPage page) =>
        page.Name?.StartsWith(folder, StringComparison.OrdinalIgnoreCase) == true
        && (use.Area is null || RequestPath.MayEqual(page.Area, use.Area));

    private PageFinding Missing(string messageId, string problem, string name, IEnumerable<string> others) =>
        PageFinding.Missing(use.Span, messageId, problem, name, NearMiss.Of(name, others),
            "Add it, or correct the name.");

    [GeneratedRegex(@"(?:^|/)Views/(?!Shared/)(?<controller>[^/]+)/(?<view>.+)\.\w+$", RegexOptions.IgnoreCase)]
    private static partial Regex ViewFolder();
}
