using System.Collections.Concurrent;

namespace Lint.Markup;

/// <summary>Tells where the project's files are too little evidence to call a global undefined or unused.</summary>
internal sealed class UnseenNames(PageIndex index)
{
    // A mistake is seldom made in so many files of a site that works.
    private const int FilesOfHabit = 3;

    private static readonly HashSet<string> OfKnownLibraries = [.. KnownLibraries.AllGlobals];

    private readonly ConcurrentDictionary<string, bool> answers = new();

    /// <summary>As in <c>tiles.show()</c>, <c>new Tiles()</c> or <c>const { a } = tiles</c>.</summary>
    public static bool IsUsedAsLibrary(Identifier name)
    {
        var isOwnStyle = !char.IsUpper(name.Name[0]) && Words.IsCompoundName(name.Name);
        if (isOwnStyle || name.Name.Length < 2 || name.Name[0] is '$' or '_')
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

    /// <summary>Whether a script that cannot be read may well define a name that nothing else does.</summary>
    public bool MayBeDefined(string name, PageFacts user) =>
        (OfKnownLibraries.Contains(name) || user.LikeLibraries.Contains(name) || user.Links.Exists(IsGenerated))
        && !index.IsDefined(name) && answers.GetOrAdd(name, MayBeOfLibrary);

    /// <summary>Whether code that cannot be read may well use one of a file's globals.</summary>
    public bool MayBeUsed(PageFacts owner, bool isVariable)
    {
        // A view sets variables for the service whose script it loads.
        var hasService = owner.Links.Exists(link => ProjectLayout.IsRemote(link.Source)
            && !link.Source.Split('/').Any(name => KnownLibraries.GlobalsOf(name) is not null));
        return index.Layout.HasNoHost || isVariable && hasService;
    }

    // The server writes such a script for the page, so it may define any name.
    private static bool IsGenerated(ScriptLink link) => !ProjectLayout.IsRemote(link.Source)
        && FileKinds.Is(link.Source.Split('?')[0], ".axd;.ashx;.aspx;.asmx;");

    private bool MayBeOfLibrary(string name)
    {
        var users = index.Count(facts => facts.Free.Contains(name));
        if (index.Written.Contains(name) || users < FilesOfHabit && !index.LoadsUnreadScript)
            return false;

        // A module must import the project's packages, and "require" mostly shows a script in the wrong place.
        if (OfKnownLibraries.Contains(name))
            return !index.IsFromNpm(name) && name != "require";
        var owners = index.Count(facts => facts.Locals.Contains(name) || facts.Elements.Contains(name));
        var isUsuallyLocal = owners >= users;
        var isMisspelt = users < FilesOfHabit && Words.Nearest(name, index.NamesOnPage, limit: 1) is not null;
        return !isUsuallyLocal && !isMisspelt;
    }
}
