using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>
/// Reads what makes a Razor file a page: its routes, its model, and the handlers that it declares itself.
/// </summary>
internal static partial class PageDirectives
{
    public static void Read(MarkupDocument document, PageFacts facts)
    {
        if (!document.IsRazor || !document.Text.Contains("@page", StringComparison.Ordinal))
            return;
        facts.PageRoutes.UnionWith(Page().Matches(document.Text).Select(match => match.Groups[1].Value));
        facts.Models.UnionWith(Model().Matches(document.Text).Select(match => match.Groups[1].Value));
        facts.Handlers.UnionWith(Handler().Matches(document.Text).Select(match => match.Value));
    }

    [GeneratedRegex(@"^[ \t]*@page(?:[ \t]+""(.*)"")?[ \t]*\r?$", RegexOptions.Multiline)]
    private static partial Regex Page();

    [GeneratedRegex(@"^[ \t]*@(?:model|inherits)[ \t]+([\w.]+)", RegexOptions.Multiline)]
    private static partial Regex Model();

    [GeneratedRegex(@"\bOn(?:Get|Post|Put|Delete|Patch|Head)\w*(?=\s*\()")]
    private static partial Regex Handler();
}
