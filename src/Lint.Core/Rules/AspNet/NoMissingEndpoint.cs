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
        UseKind.Url => RequestPath.NamesNoFile(use.Name),
        _ => false,
    };

    protected override PageFinding? Check(ScriptUse use, PageContext page) =>
        page.Index.Server is { } server ? Check(use, page, new EndpointCheck(use, server), server) : null;

    private static PageFinding? Check(ScriptUse use, PageContext page, EndpointCheck check, ServerModel server)
    {
        if (use.Kind == UseKind.Action)
            return check.OfAction(page.Path);
        if (use.Kind == UseKind.Page)
            return check.OfPage(page.Path);
        if (use.Name[0] == '?')
            return check.OfHandler(HandlerIn(use.Name), server.Pages.FindAll(other => other.Path == page.Path));
        if (server.Has(ServerTraits.Proxy | ServerTraits.CustomNames))
            return null;
        var isPlainAxios = use.Owner == RequestFinder.Axios
            && !page.Index.AnyOnPage(facts => facts.Members.Contains("baseURL"));
        return CheckUrl(isPlainAxios ? use with { Owner = "" } : use, check, server);
    }

    private static PageFinding? CheckUrl(ScriptUse use, EndpointCheck check, ServerModel server)
    {
        var answer = server.Table.Ask(server.Urls.PrefixOf(use.Owner) + use.Name);
        if (answer.Served.Count > 0)
        {
            var isPage = answer.Pages.Count == answer.Served.Count;
            var fault = isPage
                ? check.OfHandler(HandlerIn(use.Name), answer.Pages)
                : check.OfMethod(answer.Path.ToString(), answer.Served);
            var mayFallBack = !isPage && use.Method == "GET" && answer.MayFallBack;
            return fault is not null && !mayFallBack && server.Urls.IsMeantForRoutes(use, answer, false) ? fault : null;
        }
        if (!answer.IsOwn || HasFilesAt(answer.Path, server) || server.Urls.MayBeCompleted(use))
            return null;
        var correction = server.Table.Correct(answer);
        if (!server.Urls.IsMeantForRoutes(use, answer, isNearMiss: correction is not null))
            return null;
        var problem = $"Nothing serves '{answer.Path}'.";
        const string Advice = "Add the endpoint, or correct the URL.";
        return PageFinding.Missing(use.Span, "noRoute", problem, correction?.Wrong ?? "", correction?.Right, Advice);
    }

    /// <summary>A folder may have a default document, and Web Forms serves a page without its extension.</summary>
    private static bool HasFilesAt(RequestPath path, ServerModel server)
    {
        var known = string.Join('/', path.Segments).Split(ServerFacts.Hole)[0];
        return AssetFolder().IsMatch(known) || server.Layouts.Exists(layout =>
            layout.Files.Any(file => IsAt(file, layout.WebRoot + known)));

        bool IsAt(string file, string start) => file.StartsWith(start, StringComparison.OrdinalIgnoreCase)
            && (path.IsOpen || file.AsSpan(start.Length) is ['/' or '.', ..]) && !FileKinds.Is(file, ".cshtml;");
    }

    private static string HandlerIn(string url) => HandlerParameter().Match(url).Groups[1].Value;

    [GeneratedRegex("[?&]handler=([^&#]*)", RegexOptions.IgnoreCase)]
    private static partial Regex HandlerParameter();

    // Such files are not listed, and uploads come only as the application runs.
    [GeneratedRegex("/(images?|imgs?|icons|css|fonts|assets|uploads|temp|thumbs|avatars)(/|$)")]
    private static partial Regex AssetFolder();
}
