namespace Lint.Markup;

/// <summary>
/// The names that the first analysis level may have judged otherwise, since it took their file for other people's code,
/// or for the project's own.
/// </summary>
internal sealed class UnsettledNames
{
    /// <summary>It may have reported these as undefined.</summary>
    public HashSet<string> Defined { get; } = [];

    /// <summary>It may have reported these as unused, or as never assigned.</summary>
    public HashSet<string> Used { get; } = [];

    /// <summary>It may have taken these for defined or used, so a finding about one is new.</summary>
    public HashSet<string> Assumed { get; } = [];

    /// <summary>Adds an own file that it may have left out.</summary>
    public void AddLinted(string path, PageFacts facts)
    {
        Defined.UnionWith([.. facts.Declared, .. facts.Assigned, .. facts.Leaked, .. facts.Elements]);
        var urls = facts.Links.Select(link => link.Source).Concat(facts.ServedFiles);
        Defined.UnionWith(urls.SelectMany(KnownLibraries.GlobalsInPath));
        Used.UnionWith([.. facts.Free, .. facts.Mentioned]);
        Assumed.UnionWith([.. facts.Written, .. KnownLibraries.GlobalsInPath(path)]);
    }

    /// <summary>Adds a vendored file that it may have linted.</summary>
    /// <param name="facts">The file's.</param>
    /// <param name="own">The project's own globals.</param>
    public void AddLeftOut(PageFacts facts, HashSet<string> own)
    {
        Defined.UnionWith(facts.Written);
        Assumed.UnionWith(facts.Free.Concat(facts.Mentioned).Where(own.Contains));
    }
}
