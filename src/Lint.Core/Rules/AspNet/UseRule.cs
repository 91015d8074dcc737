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
        IsTest(page) ? [] : page.Facts.Uses.Where(use => Concerns(use, page));

    protected abstract bool Concerns(ScriptUse use, PageContext page);

    protected abstract PageFinding? Check(ScriptUse use, PageContext page);

    // Tests make their own pages and servers.
    private static bool IsTest(PageContext page)
    {
        var isInTestFolder = page.Path.ToLowerInvariant().Split('/', '.')
            .Any(name => name is "spec" or "specs" or "test" or "tests" or "__tests__" or "e2e" or "cypress");
        return isInTestFolder && FileKinds.Is(page.Path, FileKinds.Scripts)
            || page.Index.FactsOf(page.Path)?.Has(FileTraits.NeedsNode) == true;
    }
}
