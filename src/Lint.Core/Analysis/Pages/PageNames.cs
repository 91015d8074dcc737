using Lint.Markup;

namespace Lint.Analysis;

/// <summary>What the rest of its project says about the names in one file.</summary>
/// <param name="index">The project.</param>
/// <param name="path">The file's path within it.</param>
/// <param name="facts">The file's facts.</param>
internal sealed class PageNames(PageIndex index, string path, PageFacts facts)
{
    // A site that works does not have so many names missing, each in several functions of one script.
    private const int NamesOfOtherPage = 3;

    private bool? hasUnseenCallers;

    /// <summary>The free names that something defines.</summary>
    public HashSet<string> Provided => field ??=
    [
        .. facts.Free.Where(IsOnPage),
        .. facts.Namespaces.Where(IsOfUnknownLibrary),
        .. HostGlobals.UsedBy(path, facts, index.Layout),
    ];

    /// <summary>Those that something defines which the first analysis level did not look at.</summary>
    public HashSet<string> Inferred => field ??=
    [
        .. HostGlobals.InferredFor(path, facts, index),
        .. facts.Free.Where(index.IsDefinedFarOff),
        .. facts.Hoisted.Where(index.IsUsed),
    ];

    /// <summary>The undefined names that code which cannot be seen may well define.</summary>
    public HashSet<string> Unsure => field ??= [.. Unknown.Where(IsUnsure)];

    public bool HasUnseenCallers => hasUnseenCallers ??= IsForOtherPage || index.Unseen.HasUnseenCallers(path, facts);

    private List<string> Unknown => field ??= [.. facts.Free.Where(IsUnknown)];

    /// <summary>
    /// It runs in a page that is not among the project's, such as a template that is read at run time.
    /// </summary>
    private bool IsForOtherPage =>
        Unknown.Count(name => facts.Repeated.Contains(name) && !facts.LikeMistakes.Contains(name)) >= NamesOfOtherPage;

    public bool IsConventionOfHost(string name) => index.Hosted.IsConvention(path, name);

    /// <summary>Every answer that a finding about a global may depend on.</summary>
    public IEnumerable<string>[] Answers()
    {
        var all = facts.Free.Concat(facts.Declared);
        return
        [
            Provided, Inferred, Unsure, all.Where(IsConventionOfHost), all.Where(index.WasAssumed),
            facts.Free.Where(index.Leaked.Contains), facts.Free.Where(index.IsImplicit),
            facts.Free.Where(index.IsNewlyDefined), facts.Written.Where(index.Defined.Contains),
            facts.Declared.Where(index.IsUsed), facts.Declared.Where(index.IsUsedFarOff),
            facts.Declared.Where(index.IsNewlyUsed), facts.Declared.Where(index.Written.Contains),
            [HasUnseenCallers ? "called" : "", index.Layout.HasNoHost ? "no host" : ""],
        ];
    }

    private bool IsOnPage(string name)
    {
        if (index.IsDefined(name))
            return true;

        // A name that the file assigns to needs a declaration all the same.
        if (name != "exports" && facts.Written.Contains(name))
            return false;
        var isOfPackage = !facts.Has(FileTraits.Module) && index.IsFromNpm(name);
        return facts.Probed.Contains(name) || index.IsElement(name, facts) || isOfPackage;
    }

    private bool IsOfUnknownLibrary(string name) => !HostGlobals.IsBuiltIn(name) && !index.IsDefined(name)
        && index.MayBeFromUnknownLibrary(name) && !HostGlobals.IsNearBuiltIn(name);

    private bool IsUnknown(string name) => !HostGlobals.IsBuiltIn(name) && !Provided.Contains(name)
        && !facts.Written.Contains(name) && !Inferred.Contains(name) && !index.IsImplicit(name)
        && !name.Contains(EmbeddedScript.Placeholder, StringComparison.Ordinal);

    private bool IsUnsure(string name)
    {
        var isOfOtherPage = IsForOtherPage && !facts.LikeMistakes.Contains(name) && !index.Unseen.IsMisspelt(name);
        return (isOfOtherPage || index.Unseen.MayBeDefined(name, path, facts, Unknown.Count))
            && !HostGlobals.IsNearBuiltIn(name);
    }
}
