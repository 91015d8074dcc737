namespace Lint.Markup;

/// <summary>A JS interop call with a constant identifier.</summary>
/// <param name="Identifier">The function's dotted name.</param>
/// <param name="Span">The argument that gives it.</param>
/// <param name="Receiver">The name of the variable that it is called on.</param>
/// <param name="Module">The path that the receiver was plainly imported from, if it was.</param>
/// <param name="IsNew">It takes a constant to know it, which the first analysis level did not read.</param>
internal sealed record InteropCall(
    string Identifier, TextSpan Span, string Receiver, string? Module, bool IsNew = false);

[Flags]
internal enum FileTraits
{
    None = 0,

    /// <summary>It has module syntax, or is for Node.js, so its top-level names are its own.</summary>
    Module = 1,

    /// <summary>See <see cref="MarkupDocument.IsPage"/>.</summary>
    Page = 2,

    /// <summary>Its exports are not all known.</summary>
    OpenExports = 4,

    /// <summary>It imports a part of Node.js, or names it as its interpreter.</summary>
    NeedsNode = 8,

    /// <summary>It keeps what <c>require</c> gives, or assigns to <c>module.exports</c>.</summary>
    CommonJs = 64,

    /// <summary>It writes or creates a script tag as it runs.</summary>
    MakesScriptTags = 16,

    /// <summary>It has a comment that sets a rule.</summary>
    SetsRules = 32,

    /// <summary>It is a script for Node.js with a <c>return</c> outside any function.</summary>
    ReturnsAtTop = 128,

    /// <summary>It adds a controller to an application for AngularJS, or anything to another file's module.</summary>
    PartOfApplication = 256,

    /// <summary>It is a Web Forms page or control that names a file with its code.</summary>
    CodeBehind = 512,
}

/// <summary>
/// What one file means to the other files of its project. It depends on that file alone, so it can be stored.
/// </summary>
internal sealed class PageFacts
{
    public FileTraits Traits { get; set; }

    /// <summary>The length of its script.</summary>
    public int Size { get; set; }

    /// <summary>What its content says about whose code it is.</summary>
    public List<Clue> Clues { get; } = [];

    /// <summary>Its first comments.</summary>
    public string Banner { get; set; } = "";

    /// <inheritdoc cref="Copies.LinesOf"/>
    public List<int> Lines { get; } = [];

    /// <summary>Top-level names of classic scripts.</summary>
    public HashSet<string> Declared { get; } = [];

    /// <summary>Names assigned to <c>window</c>.</summary>
    public HashSet<string> Assigned { get; } = [];

    /// <summary>Names that a script uses without declaring them.</summary>
    public HashSet<string> Free { get; } = [];

    /// <summary>The free names that it assigns to.</summary>
    public HashSet<string> Written { get; } = [];

    /// <summary>
    /// The free names that a top-level statement assigns to, which makes them globals without declaring them.
    /// </summary>
    public HashSet<string> Leaked { get; } = [];

    /// <summary>The free names that an assignment at any depth makes globals.</summary>
    public HashSet<string> Implicit { get; } = [];

    /// <summary>
    /// Names that the first analysis level took for defined or used, since it could not read their script.
    /// </summary>
    public HashSet<string> OnceAssumed { get; } = [];

    /// <summary>Globals that it has a library make, as with <c>Type.registerNamespace</c>.</summary>
    public HashSet<string> Namespaced { get; } = [];

    /// <summary>Names that it may reach in a roundabout way, as in <c>window.opener.refresh()</c>.</summary>
    public HashSet<string> MaybeUsed { get; } = [];

    /// <summary>The names of globals that it puts together, with <c>*</c> for the part that is computed.</summary>
    public HashSet<string> ComputedNames { get; } = [];

    /// <summary>Functions in a block that sloppy code also sees outside it, and that may be used there.</summary>
    public HashSet<string> Hoisted { get; } = [];

    /// <summary>The local scripts that it loads as it runs.</summary>
    public HashSet<string> Injected { get; } = [];

    /// <summary>The functions that it declares at top level.</summary>
    public HashSet<string> Functions { get; } = [];

    /// <summary>The names of its parameters and inner variables, but for those that a wrapper is handed.</summary>
    public HashSet<string> Locals { get; } = [];

    /// <summary>The free names that it uses as it would a library, and that resemble none of its own.</summary>
    public HashSet<string> LikeLibraries { get; } = [];

    /// <summary>The free names that one of its own variables has, or nearly has.</summary>
    public HashSet<string> LikeMistakes { get; } = [];

    /// <summary>The free names whose members it uses, or that it constructs.</summary>
    public HashSet<string> Objects { get; } = [];

    /// <summary>The free names that it uses in more than one function.</summary>
    public HashSet<string> Repeated { get; } = [];

    /// <inheritdoc cref="TextFacts.FilesIn"/>
    public HashSet<string> NamedFiles { get; } = [];

    /// <summary>The first parts of the local URLs in it, in lower case.</summary>
    public HashSet<string> RouteWords { get; } = [];

    /// <summary>The packages that it imports or requires by name.</summary>
    public HashSet<string> Packages { get; } = [];

    /// <summary>The ids that it looks elements up by.</summary>
    public HashSet<string> Selectors { get; } = [];

    /// <summary>The names of the scripts that it starts as workers.</summary>
    public HashSet<string> Workers { get; } = [];

    /// <summary>
    /// Names that it knows may be missing, since it asks for their <c>typeof</c> or looks for them on <c>window</c>.
    /// </summary>
    public HashSet<string> Probed { get; } = [];

    /// <summary>
    /// The free names that it uses as it would a library's, in <c>Name.member</c> or <c>new Name</c>, and that resemble
    /// none of its own.
    /// </summary>
    public HashSet<string> Namespaces { get; } = [];

    /// <summary>Names that are read from <c>window</c>, or that stand in text which may be run.</summary>
    public HashSet<string> Mentioned { get; } = [];

    /// <summary>The ids of its elements, which the browser makes globals.</summary>
    public HashSet<string> Elements { get; } = [];

    public HashSet<string> Exports { get; } = [];

    /// <summary>The paths that it imports as modules.</summary>
    public HashSet<string> Imports { get; } = [];

    /// <summary>
    /// Dotted paths from a global that are assigned an object literal, so that their members are known.
    /// </summary>
    public HashSet<string> Literals { get; } = [];

    /// <summary>Dotted paths that are assigned anything else.</summary>
    public HashSet<string> Opaque { get; } = [];

    /// <summary>Every name that it gives to a member of any object.</summary>
    public HashSet<string> Members { get; } = [];

    /// <summary>C# variables whose type is a JS runtime.</summary>
    public HashSet<string> Runtimes { get; } = [];

    /// <summary>The paths of scripts in strings, as where a bundle is declared or a tag is made.</summary>
    public HashSet<string> ServedFiles { get; } = [];

    /// <summary>The ids that its markup spells out.</summary>
    public HashSet<string> Ids { get; } = [];

    /// <summary>Names that a script or a helper may make an id of, some with <see cref="IdFacts.Any"/>.</summary>
    public HashSet<string> PossibleIds { get; } = [];

    /// <summary>Each function that it calls with a plain word, then a space and that word.</summary>
    public HashSet<string> PassedWords { get; } = [];

    /// <summary>Its functions that may make an id of an argument.</summary>
    public HashSet<string> IdMakers { get; } = [];

    /// <summary>The templates of its <c>@page</c> directives, which may be empty.</summary>
    public HashSet<string> PageRoutes { get; } = [];

    /// <summary>The classes that a page names as its model or its base.</summary>
    public HashSet<string> Models { get; } = [];

    /// <summary>The handler methods in a page's own file.</summary>
    public HashSet<string> Handlers { get; } = [];

    public List<ScriptUse> Uses { get; init; } = [];

    public List<ScriptLink> Links { get; } = [];

    public List<InteropCall> Calls { get; } = [];

    /// <summary>Where the scripts start that server code keeps from being linted.</summary>
    public List<int> SkippedLines { get; } = [];

    /// <summary>All the sets, in an order that never changes.</summary>
    public HashSet<string>[] Sets =>
    [
        MaybeUsed, Hoisted, Injected, Functions, Locals, LikeLibraries, LikeMistakes, Objects, Repeated,
        NamedFiles, RouteWords, ComputedNames, Mentioned,
        Declared, Assigned, Free, Written, Leaked, Implicit, OnceAssumed, Selectors, Workers, Probed, Namespaces,
        Namespaced, Packages, Elements, Exports, Imports, Literals, Opaque, Members, Runtimes, ServedFiles,
        Ids, PossibleIds, PassedWords, IdMakers, PageRoutes, Models, Handlers,
    ];

    public bool Has(FileTraits trait) => (Traits & trait) != 0;
}
