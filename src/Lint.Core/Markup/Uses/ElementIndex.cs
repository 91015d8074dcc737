using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>The ids that an application's markup, helpers and scripts make.</summary>
internal sealed partial class ElementIndex
{
    private const int ShortId = 5;
    private const int LongId = 12;

    private readonly HashSet<string> ids;
    private readonly HashSet<string> possible;
    private readonly List<string[]> patterns;
    private readonly HashSet<string> sought;
    private readonly bool isOpen;

    /// <param name="projects">The one that is linted, then the others.</param>
    public ElementIndex(IReadOnlyList<PageIndex> projects)
    {
        ids = [.. projects.SelectMany(project => project.All(facts => facts.Ids))];
        possible = [.. projects.SelectMany(project => project.All(facts => facts.PossibleIds))];
        sought = [.. projects[0].All(facts => facts.Uses.Where(use => use.IsOfElement).Select(use => use.Name))];
        patterns = [.. possible.Where(id => id.Contains(IdFacts.Any)).Select(id => id.Split(IdFacts.Any))];

        // The pages are then another application's, or are in files that are not read.
        var hasPage = projects.Any(project => project.Any(facts => facts.Has(FileTraits.Page)));
        var hasMarkup = projects.Any(project => project.Files.Keys.Any(path => FileKinds.Is(path, FileKinds.Markup)));
        isOpen = !hasMarkup || !hasPage && projects[0].Layout.IsClassLibrary
            || projects[0].Layout.NpmPackages.Any(name => name is "vue-loader" or "@vitejs/plugin-vue" or "svelte");
    }

    /// <summary>Ids that are made after all, by C# or by a library.</summary>
    public HashSet<string> FoundElsewhere { get; } = [];

    /// <summary>Whether a text has an id by itself between quotes, as C# or a library would that makes it.</summary>
    public static bool IsQuotedIn(string text, string id, bool isCSharp)
    {
        for (var at = Next(0); at >= 0; at = Next(at + 1))
        {
            var isQuoted = at > 0 && text[at - 1] is '"' or '\'' or '`'
                && text.AsSpan(at + id.Length) is ['"' or '\'' or '`' or '\\', ..];
            if (isQuoted && (!isCSharp || SpeaksOfIds().IsMatch(text.AsSpan((text.LastIndexOf('\n', at) + 1)..at))))
                return true;
        }
        return false;

        int Next(int from) => text.IndexOf(id, from, StringComparison.Ordinal);
    }

    public bool IsMissing(ScriptUse use) =>
        !MayExist(use.Name) && (use.Kind == UseKind.NeededElement || Nearest(use.Name) is not null);

    /// <summary>A misspelling, or else an id that has grown by a word and that no script has followed.</summary>
    public string? Nearest(string id)
    {
        var limit = id.Length < ShortId ? 0 : id.Length < LongId ? 1 : 2;
        return Words.Nearest(id, ids.Where(other => !IsNumberedLike(id, other)), limit)
            ?? ids.Where(other => HasGrownFrom(id, other) && !sought.Contains(other))
                .OrderBy(other => other.Length).ThenBy(other => other, StringComparer.Ordinal).FirstOrDefault();
    }

    private static bool HasGrownFrom(string id, string other) =>
        id.Length >= ShortId && other.Length <= id.Length + LongId
        && (other.StartsWith(id, StringComparison.OrdinalIgnoreCase)
        || other.EndsWith(id, StringComparison.OrdinalIgnoreCase));

    /// <summary>Ids that differ in a number are neighbours, and not misspellings.</summary>
    private static bool IsNumberedLike(string id, string other) =>
        id.Any(char.IsDigit) && id.Where(c => !char.IsDigit(c)).SequenceEqual(other.Where(c => !char.IsDigit(c)));

    private bool MayExist(string id) => isOpen || IsMade(id) || FoundElsewhere.Contains(id)
        || patterns.Exists(ends => id.StartsWith(ends[0], StringComparison.Ordinal)
        && id.EndsWith(ends[1], StringComparison.Ordinal))
        || char.IsUpper(id[0]) && possible.Contains("EditorForModel")
        || OfLibrary().IsMatch(id)
        || Derived().Match(id) is { Success: true } derived && IsMade(derived.Groups["id"].Value);

    private bool IsMade(string id) => ids.Contains(id) || possible.Contains(id);

    [GeneratedRegex(@"^(__|ctl\d\d|aspnetForm$|(g-recaptcha|h-captcha|cf-turnstile|cke|mce|select2|s2id|ui|swal2?"
        + @"|toast|fancybox|components)[-_])")]
    private static partial Regex OfLibrary();

    // Most strings in C# are keys and names of other things.
    [GeneratedRegex(@"[Ii][Dd]\b|Html|Tag|\bconst\b|\breturn\b|=>|^\s*\W$|\bnew\b")]
    private static partial Regex SpeaksOfIds();

    // Widgets name their parts after the element that they are put on.
    [GeneratedRegex(@"^(?<id>.+)(_[a-z]+|-(error|button|menu|list|selectized|ts-\w+))$")]
    private static partial Regex Derived();
}
