using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>The ids that an application's markup, helpers and scripts make.</summary>
internal sealed partial class ElementIndex
{
    private const int ShortId = 4;
    private const int TellingId = 8;
    private const int LongId = 12;

    private readonly HashSet<string> ids;
    private readonly HashSet<string> possible;
    private readonly HashSet<string> fields;
    private readonly List<Pattern> patterns;
    private readonly HashSet<string> sought;
    private readonly ConcurrentDictionary<string, string?> nearest = new();

    /// <param name="projects">The one that is linted, then the others.</param>
    public ElementIndex(IReadOnlyList<PageIndex> projects)
    {
        var files = projects.SelectMany(project => project.Files.Values).ToList();
        ids = [.. files.SelectMany(facts => facts.Ids)];
        possible = [.. files.SelectMany(facts => facts.PossibleIds), .. PassedToMakers(files)];
        fields = new(possible, StringComparer.OrdinalIgnoreCase);
        sought = [.. projects[0].All(facts => facts.Uses.Where(use => use.IsOfElement).Select(use => use.Name))];
        patterns = [.. possible.Where(id => id.AsSpan().ContainsAny(IdFacts.Any, IdFacts.Number)).Select(Pattern.Of)];

        var hasPage = files.Exists(facts => facts.Has(FileTraits.Page));
        var hasMarkup = projects.Any(project => project.Files.Keys.Any(path => FileKinds.Is(path, FileKinds.Markup)));
        var layout = projects[0].Layout;
        var hasComponents = layout.NpmPackages.Any(name => name is "vue-loader" or "@vitejs/plugin-vue" or "svelte");
        IsOpen = !hasMarkup || !hasPage && layout.IsClassLibrary || hasComponents;
    }

    /// <summary>Ids that are made after all, by C# or by a library.</summary>
    public HashSet<string> FoundElsewhere { get; } = [];

    /// <summary>The pages are another application's, or are in files that are not read.</summary>
    public bool IsOpen { get; }

    public bool IsMissing(ScriptUse use)
    {
        var id = use.Name;
        if (ids.Contains(id))
            return false;
        if (possible.Contains(id) || MayBeMadeOutOfSight(id))
            return SwapsOf(id).Any(IsUnsought);
        var fitting = patterns.FindAll(pattern => pattern.Matches(id));
        if (fitting.Count == 0 && !IsDerived(id))
            return use.Kind != UseKind.Element || Nearest(id) is not null;

        // An id that is computed explains it less well than a real one that has all of it, and that nothing seeks.
        var isTelling = id.Length >= TellingId && !fitting.Exists(pattern => pattern.IsOfHelper);
        return SwapsOf(id).Any(IsUnsought) || isTelling && Nearest(id) is { } other && IsUnsought(other)
            && other.StartsWith(id, StringComparison.Ordinal);
    }

    /// <summary>A misspelling, or else an id that has gained or lost a word and that no script has followed.</summary>
    public string? Nearest(string id) => nearest.GetOrAdd(id, _ => Misspelt(id)
        ?? NearMiss.ClosestInLength(id, ids.Where(other => IsRenamed(id, other) && IsUnsought(other))));

    /// <summary>A word is harmless only where it goes to a function that is in sight and makes no id.</summary>
    private static IEnumerable<string> PassedToMakers(List<PageFacts> files)
    {
        var harmless = files.SelectMany(facts => facts.Functions.Concat(facts.Members)).ToHashSet();
        harmless.ExceptWith(files.SelectMany(facts => facts.IdMakers));
        return files.SelectMany(facts => facts.PassedWords).Select(pair => pair.Split(' '))
            .Where(pair => !harmless.Contains(pair[0])).Select(pair => pair[1]);
    }

    /// <summary>Two names that differ only by two swapped letters are one name, whatever else may explain it.</summary>
    private static IEnumerable<string> SwapsOf(string id) => Enumerable.Range(1, Math.Max(0, id.Length - 1))
        .Where(i => id.Length > ShortId && char.IsLetter(id[i - 1]) && char.IsLetter(id[i]))
        .Select(i => $"{id[..(i - 1)]}{id[i]}{id[i - 1]}{id[(i + 1)..]}");

    private static bool IsRenamed(string id, string other) => other.Length > id.Length
        ? other.Length <= id.Length + LongId && NearMiss.Extends(other, id)
        : IdFacts.HasSeveralWords(other) && NearMiss.Extends(id, other) && !IsNumberedLike(id, other);

    /// <summary>Ids that differ in a number are neighbours, and not misspellings.</summary>
    private static bool IsNumberedLike(string id, string other) =>
        id.Any(char.IsDigit) && id.Where(c => !char.IsDigit(c)).SequenceEqual(other.Where(c => !char.IsDigit(c)))
        && !id.Where(char.IsDigit).SequenceEqual(other.Where(char.IsDigit));

    private string? Misspelt(string id)
    {
        var limit = id.Length < ShortId ? 0 : id.Length < LongId ? 1 : 2;
        return Words.Nearest(id, ids.Where(other => !IsNumberedLike(id, other)), limit);
    }

    private bool MayBeMadeOutOfSight(string id) => IsOpen || FoundElsewhere.Contains(id)
        || char.IsUpper(id[0]) && possible.Contains("EditorForModel")
        || OfLibrary().IsMatch(id);

    private bool IsDerived(string id) =>
        Derived().Match(id) is { Success: true } derived && IsMade(derived.Groups["id"].Value) || IsOfField(id);

    // A grid names the editor of a column after itself and the column's field.
    private bool IsOfField(string id) => Enumerable.Range(1, id.Length - 1).Any(at => ids.Contains(id[..at])
        && id[at..].TrimStart('_', '-') is [_, _, ..] rest && fields.Contains(rest));

    private bool IsUnsought(string id) => ids.Contains(id) && !sought.Contains(id);

    private bool IsMade(string id) => ids.Contains(id) || possible.Contains(id);

    [GeneratedRegex(@"^(__|ctl\d\d|(aspnetForm|components-reconnect-modal)$"
        + @"|(g-recaptcha|h-captcha|cf-turnstile|cke|mce|select2|s2id|ui|swal2?|fancybox)[-_]|toast-container$)")]
    private static partial Regex OfLibrary();

    // Widgets name their parts after the element that they are put on.
    [GeneratedRegex(@"^(?<id>.+)(_[a-z]+|-(error|button|menu|list|selectized|ts-\w+))$")]
    private static partial Regex Derived();

    private sealed record Pattern(string Start, string End, bool NeedsDigit)
    {
        public bool IsOfHelper => Start.Length == 0 && End is ['_', ..];

        public static Pattern Of(string text)
        {
            var ends = text.Split(IdFacts.Any, IdFacts.Number);
            return new(ends[0], ends[1], text.Contains(IdFacts.Number));
        }

        public bool Matches(string id) => id.StartsWith(Start, StringComparison.Ordinal)
            && id.EndsWith(End, StringComparison.Ordinal) && (!NeedsDigit || id.Any(char.IsDigit));
    }
}
