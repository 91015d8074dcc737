using System.Collections.Concurrent;

namespace Lint.Markup;

/// <summary>
/// Tells where the project's files are too little evidence to call a global undefined or unused. Both are claims about
/// all the code on a page. Where some of that cannot be seen, it takes the marks of a mistake.
/// </summary>
internal sealed class UnseenNames(PageIndex index)
{
    // A mistake is seldom made so often in a site that works.
    private const int FilesOfHabit = 3;
    private const int NamesOfHabit = 3;
    private const int ViewsOfLargeSite = 20;

    // Some forty lines. A shorter script that nothing loads may just have been begun.
    private const int SizeOfFinishedScript = 1500;

    private static readonly HashSet<string> OfKnownLibraries =
        [.. KnownLibraries.AllGlobals, .. KnownLibraries.AllOfPackages];

    private readonly ConcurrentDictionary<string, Usage> usages = new();

    /// <summary>As in <c>tiles.show()</c>, <c>new Tiles()</c> or <c>const { a } = tiles</c>.</summary>
    public static bool IsUsedAsLibrary(Identifier name)
    {
        var isOwnStyle = !char.IsUpper(name.Name[0]) && Words.IsCompoundName(name.Name);
        if (isOwnStyle || name.Name.Length < 2 || name.Name[0] is '$')
            return false;
        Node callee = name;
        while (callee.Parent is MemberExpression member && member.Object == callee)
            callee = member;

        // A plain call is as likely that of a function which was removed.
        var isPlainCall = callee == name && callee.Parent is CallExpression;
        var isTakenApart = name.Parent is VariableDeclarator { Id: ObjectPattern };
        var isPlugin = name.Parent
            is CallExpression { Callee: MemberExpression { Property: Identifier { Name: "use" } } };
        return (callee.Parent as Invocation)?.Callee == callee && !isPlainCall || isTakenApart || isPlugin;
    }

    /// <summary>Whether code that cannot be read may well define a name that nothing else does.</summary>
    /// <param name="name">It is not built in.</param>
    /// <param name="path">The file that uses it.</param>
    /// <param name="user">That file's facts.</param>
    /// <param name="unknown">How many such names the file has.</param>
    public bool MayBeDefined(string name, string path, PageFacts user, int unknown)
    {
        if (index.IsDefined(name) || index.Written.Contains(name))
            return false;
        var usage = usages.GetOrAdd(name, UsageOf);
        var isOpen = index.LoadsUnreadScript || usage.Files >= FilesOfHabit || IsFinishedAndStray(path, user);

        if (OfKnownLibraries.Contains(name))
            return MayLoadLibrary(name, user, isOpen);
        if (!isOpen || usage.IsUsuallyLocal || usage.IsMisspelt)
            return false;
        if (user.LikeLibraries.Contains(name) || user.Links.Exists(IsGenerated))
            return true;
        if (user.LikeMistakes.Contains(name))
            return false;
        var recurs = usage.Files > 1 || user.Repeated.Contains(name);
        return recurs && user.Objects.Contains(name)
            || (recurs || unknown >= NamesOfHabit) && IsFinishedAndStray(path, user);
    }

    /// <summary>Whether a name that few files use nearly spells one of the page's.</summary>
    public bool IsMisspelt(string name) => usages.GetOrAdd(name, UsageOf).IsMisspelt;

    /// <summary>Whether code that cannot be read may well use one of a file's globals.</summary>
    public bool MayBeUsed(PageFacts owner, bool isVariable) =>
        index.Layout.HasNoHost || isVariable && LoadsService(owner);

    /// <summary>A view sets variables for the service whose script it loads.</summary>
    public static bool LoadsService(PageFacts view) => view.Links.Select(link => link.Source).Concat(view.ServedFiles)
        .Any(url => ProjectLayout.IsRemote(url) && url.Split('/').All(name => KnownLibraries.GlobalsOf(name) is null));

    /// <summary>Whatever loads a script that the project does not name is likely to call it too.</summary>
    public bool HasUnseenCallers(string path, PageFacts owner) =>
        owner.Declared.Count(name => !index.IsUsed(name)) >= NamesOfHabit - 1 && IsFinishedAndStray(path, owner);

    // The server writes such a script for the page, so it may define any name.
    private static bool IsGenerated(ScriptLink link) => !ProjectLayout.IsRemote(link.Source)
        && FileKinds.Is(link.Source.Split('?')[0], ".axd;.ashx;.aspx;.asmx;");

    private bool MayLoadLibrary(string name, PageFacts user, bool isOpen)
    {
        // A module must import the project's packages, and "require" mostly shows a script in the wrong place.
        if (name == "require" || index.IsFromNpm(name) && user.Has(FileTraits.Module))
            return false;

        // A large site has ways of loading that cannot be seen. But people do take jQuery for granted.
        return isOpen || name is not ("$" or "jQuery") && index.Loaded.Views >= ViewsOfLargeSite;
    }

    private bool IsFinishedAndStray(string path, PageFacts facts) =>
        facts.Size >= SizeOfFinishedScript && index.Loaded.IsStray(path);

    private Usage UsageOf(string name)
    {
        var users = index.Count(facts => facts.Free.Contains(name));
        var owners = index.Count(facts => facts.Locals.Contains(name) || facts.Elements.Contains(name));
        var isMisspelt = users < FilesOfHabit && Words.Nearest(name, index.NamesOnPage, limit: 1) is not null;
        return new Usage(users, IsUsuallyLocal: owners >= users, isMisspelt);
    }

    private sealed record Usage(int Files, bool IsUsuallyLocal, bool IsMisspelt);
}
