using Lint.Markup;

namespace Lint.Rules;

/// <summary>
/// A rule that holds a script against the rest of its application. It runs on views and on script files.
/// </summary>
internal abstract class UseRule : PageRule
{
    public static readonly string[] Ids =
        [NoRawInScript.Id, NoMissingEndpoint.Id, NoMissingInvokable.Id, NoMissingHubMethod.Id, NoMissingElement.Id];

    public sealed override IEnumerable<PageFinding> Check(PageContext page) =>
        Uses(page).Select(use => Check(use, page)).OfType<PageFinding>()
            .DistinctBy(finding => (finding.Span, finding.Message));

    /// <summary>What the rule has to check in a file. While that is nothing, no C# is read for it.</summary>
    public IEnumerable<ScriptUse> Uses(PageContext page) =>
        page.Facts.Uses.Where(use => Concerns(use, page) && !IsTest(page));

    protected abstract bool Concerns(ScriptUse use, PageContext page);

    protected abstract PageFinding? Check(ScriptUse use, PageContext page);

    /// <summary>A misspelling, or else a name that has grown or shrunk at its end, as by <c>Async</c>.</summary>
    protected static string? Nearest(string name, IEnumerable<string> candidates)
    {
        var known = candidates.Where(RequestPath.IsKnown).Distinct().ToList();
        return Words.Nearest(name, known) ?? known.Where(other => Extends(name, other) || Extends(other, name))
            .OrderBy(other => Math.Abs(other.Length - name.Length)).ThenBy(other => other, StringComparer.Ordinal)
            .FirstOrDefault();

        static bool Extends(string whole, string start) =>
            start.Length > 3 && whole.StartsWith(start, StringComparison.OrdinalIgnoreCase);
    }

    protected static PageFinding Missing(ScriptUse use, string messageId, string problem, string name, string? nearest,
        string advice) =>
        new(use.Span, messageId, $"{problem} {(nearest is null ? advice : $"Did you mean '{nearest}'?")}")
        {
            Correction = nearest is null ? null : (name, nearest),
        };

    // Tests make their own pages and servers.
    private static bool IsTest(PageContext page) => page.Index.FactsOf(page.Path)?.Has(FileTraits.NeedsNode) == true
        || FileKinds.Is(page.Path, FileKinds.Scripts) && page.Path.ToLowerInvariant().Split('/', '.')
            .Any(name => name is "spec" or "specs" or "test" or "tests" or "__tests__" or "e2e" or "cypress");
}
