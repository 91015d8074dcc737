using System.Text.RegularExpressions;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>
/// What a project calls itself and its owner, and its licence. A script that repeats them is its own.
/// </summary>
internal sealed partial class ProjectIdentity(ProjectFiles files, bool isApplication)
{
    private const int MaxLevelsToRepository = 4;
    private const int ShortestName = 4;

    private static readonly string[] OtherPeoplesWords =
    [
        "application", "client", "server", "host", "website", "webapp", "project", "module", "plugin", "plugins",
        "theme", "demo", "sample", "test", "tests", "portal", "blog", "shop", "store", "microsoft", "foundation",
        "contributors", "software", "free", "copyright", "rights", "reserved", "authors", "present", "limited",
        "corporation", "team", "owner", "name", "yyyy", "library", "open", "source", "system", "framework", "http",
        "https", "data", "dashboard", "presentation", "blazor", "workspace", "repository", "checkout", "sources",
    ];

    private readonly HashSet<string> headerNames = [];

    /// <summary>The family of the repository's licence, if it has one.</summary>
    public string? Licence => Banner.LicenceIn(LicenceText);

    private List<string> Folders => field ??= [.. Ancestors(files.Root).Take(MaxLevelsToRepository + 1)];

    private string LicenceText =>
        field ??= FirstAbove(FileKinds.Licences).Select(files.ReadText).FirstOrDefault() ?? "";

    private List<string> Solutions => field ??= [.. FirstAbove(FileKinds.Solutions)];

    // A plugin's project may be named after the library that it wraps.
    private IEnumerable<string> Titles => Solutions.Append(isApplication || Solutions is [] ? files.ProjectFile : null)
        .Append(Solutions is [] && files.ProjectFile is null ? RepositoryName : null)
        .Select(path => Path.GetFileName(path)?.Split('.', ' ')[0] ?? "");

    // A build server may check it out under any short word.
    private string? RepositoryName => Path.GetFileName(files.Root) is { Length: > ShortestName + 1 } name
        && files.Host.DirectoryExists(Path.Join(files.Root, ".git")) ? name : null;

    private List<string> ProductNames => field ??= Distinctive(Titles);

    // Such as N2 or GRA. They would be found inside any word.
    private List<string> Initials => field ??=
    [
        .. Titles.Where(title => title.Length is > 1 and < ShortestName && !title.Any(char.IsLower))
            .Where(title => title is not ("UI" or "API" or "MVC" or "WEB" or "APP" or "ASP" or "CMS" or "SDK")),
    ];

    private List<string> OwnerNames =>
        field ??= Distinctive(new[] { LicenceText, files.ProjectFile is { } path ? files.ReadText(path) : "" }
        .SelectMany(text => OwnersIn(text ?? "")));

    /// <summary>
    /// Takes the first comment of one of the project's views or classes, which names its owner as its scripts do.
    /// </summary>
    public void NoteHeader(string header) => headerNames.UnionWith(Distinctive(OwnersIn(header)));

    /// <summary>Whether a file's, a folder's or a global's name has the product's in it.</summary>
    public bool IsInName(string name) => Has(name, ProductNames) || Initials.Exists(title => HasInitials(name, title));

    /// <summary>Whether a comment names the product or its owner.</summary>
    public bool IsInText(string text) => Has(text, ProductNames.Concat(OwnerNames).Concat(headerNames))
        || Domain().Matches(text)
            .Any(domain => ProductNames.Exists(name => name.StartsWith(domain.Value, StringComparison.Ordinal)));

    private static bool HasInitials(string name, string initials) => name.Split('.', '-', '_').Any(word =>
        word.StartsWith(initials, StringComparison.OrdinalIgnoreCase)
        && (word.Length == initials.Length || char.IsDigit(initials[^1])));

    private static IEnumerable<string> OwnersIn(string text) => Owner().Match(text).Groups["owner"].Value
        .Split(',', '(', '<')[0].Split(" and ").Select(owner => LegalForm().Replace(owner, ""));

    private static bool Has(string text, IEnumerable<string> names)
    {
        var letters = Letters(text);
        return names.Any(name => letters.Contains(name, StringComparison.Ordinal));
    }

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetter)).ToLowerInvariant();

    private static List<string> Distinctive(IEnumerable<string> names) =>
    [
        .. names.Select(Letters).Where(name => name.Length >= ShortestName && !NameClues.IsCommonName(name)
            && !OtherPeoplesWords.Contains(name) && KnownLibraries.GlobalsOf(name) is null),
    ];

    private static IEnumerable<string> Ancestors(string? folder)
    {
        for (; folder is not null; folder = Path.GetDirectoryName(folder))
            yield return folder;
    }

    private IEnumerable<string> FirstAbove(string kind) => Folders
        .Select(folder => files.Host.ListOrEmpty(folder, kind).ConvertAll(entry => Path.Join(folder, entry.Name)))
        .FirstOrDefault(found => found.Count > 0) ?? [];

    [GeneratedRegex(@"(Copyright *(\(c\)|©|(?=\d))[\d ,–-]*(present,? *)?|<Company>|<Authors>)(?<owner>[^\r\n<]+)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Owner();

    [GeneratedRegex(@"(?<=://(www\.)?)[a-z]{4,}(?=\.[a-z]{2,3}\b)")]
    private static partial Regex Domain();

    [GeneratedRegex(@"\b(inc|ltd|llc|gmbh|corp|corporation|limited|the|all rights reserved|free software foundation)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex LegalForm();
}
