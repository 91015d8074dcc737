using System.Collections.Concurrent;

namespace Lint.Configuration;

/// <summary>
/// Reads <c>dotnet_diagnostic.&lt;rule id&gt;.severity</c> from the .editorconfig files above a file.
/// </summary>
internal sealed class EditorConfig(TrackedHost files)
{
    private const string KeyPrefix = "dotnet_diagnostic.";
    private const string KeySuffix = ".severity";

    private readonly ConcurrentDictionary<string, IReadOnlyList<Section>> sectionsByDirectory = new();

    /// <summary>
    /// An entry for each section that covers the file, outermost first, with the severities as written.
    /// </summary>
    public IEnumerable<ConfigEntry> Match(string path) =>
        SectionsFor(Path.GetDirectoryName(path)).Where(section => section.Covers(path)).Select(section => section.Entry);

    /// <summary>
    /// Reduces matched sections to entries for the rules that a config knows. The other ids are those of C# analyzers.
    /// </summary>
    public static IEnumerable<ConfigEntry> Apply(
        IReadOnlyList<ConfigEntry> sections, Func<string, string?> findRuleId, bool hasHints)
    {
        for (var i = 0; i < sections.Count; i++)
        {
            var (rules, hints) = (new DataObjectBuilder(), new DataObjectBuilder());
            foreach (var (key, value) in sections[i].Data.Properties)
            {
                // Only the last setting counts, so that "default" can undo an earlier one.
                if (sections.Skip(i + 1).Any(later => later.Data[key] is not null) || findRuleId(key) is not { } id)
                    continue;
                var written = ((DataString)value).Value;
                if (hasHints && written == "suggestion")
                    hints[id] = Severity.Warning.ToData();
                else
                    rules[id] = ReadSeverity(sections[i], key, written)?.ToData();
            }
            if (rules.Build() is { Properties.Count: > 0 } set)
                yield return sections[i] with { Data = DataValues.Object(("rules", set)) };
            if (hints.Build() is { Properties.Count: > 0 } asHints)
                yield return sections[i] with { Data = DataValues.Object(("rules", asHints)), Hints = HintPolicy.All };
        }
    }

    private static Severity? ReadSeverity(ConfigEntry section, string id, string value) => value switch
    {
        "error" => Severity.Error,
        "warning" or "warn" => Severity.Warning,
        "suggestion" or "silent" or "none" or "off" => Severity.Off,
        "default" or "unset" => null,
        _ => throw section.Error(
            $"The severity of '{id}' is '{value}'. Use error, warning, suggestion, silent, none or default.", id),
    };

    private IReadOnlyList<Section> SectionsFor(string? directory) => directory is null ? [] : sectionsByDirectory.GetOrAdd(directory, _ =>
    {
        var file = Path.Combine(directory, ".editorconfig");
        if (!files.FileExists(file))
            return SectionsFor(Path.GetDirectoryName(directory));
        var own = Parse(file, out var isRoot);
        return isRoot ? own : [.. SectionsFor(Path.GetDirectoryName(directory)), .. own];
    });

    private List<Section> Parse(string file, out bool isRoot)
    {
        isRoot = false;
        var sections = new List<(string Pattern, DataObjectBuilder Severities)>();
        foreach (var line in files.ReadText(file).Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            if (line[0] == '[' && line.LastIndexOf(']') is > 0 and var close)
            {
                sections.Add((line[1..close], new DataObjectBuilder()));
            }
            else if (line[0] is not ('#' or ';')
                && line.ToLowerInvariant().Split(['=', ':'], 2, StringSplitOptions.TrimEntries) is [var key, var written])
            {
                var value = written.Split('#', ';')[0].TrimEnd();
                if (sections.Count == 0)
                    isRoot |= key == "root" && value == "true";
                else if (key.Length > KeyPrefix.Length + KeySuffix.Length
                    && key.StartsWith(KeyPrefix, StringComparison.Ordinal)
                    && key.EndsWith(KeySuffix, StringComparison.Ordinal))
                    sections[^1].Severities[key[KeyPrefix.Length..^KeySuffix.Length]] = new DataString(value);
            }
        }
        return [.. sections
            .Select(section => new Section(section.Pattern, new ConfigEntry($"[{section.Pattern}]", file, section.Severities.Build())))
            .Where(section => section.Entry.Data.Properties.Count > 0)];
    }

    private sealed record Section(string Pattern, ConfigEntry Entry)
    {
        // A pattern without a slash matches at any depth, and "/**/" also matches a single slash.
        private readonly Lazy<Wildcard[]> wildcards = new(() => [.. Braces.Expand(Pattern)
            .Select(choice => Pattern.Contains('/') ? "/" + choice.TrimStart('/') : "**/" + choice)
            .SelectMany(choice => new[] { choice, choice.Replace("/**/", "/", StringComparison.Ordinal) })
            .Distinct()
            .Select(choice => new Wildcard(choice, allowGroups: false))]);

        public bool Covers(string path)
        {
            var relative = "/" + PathStyle.Current.Relative(Path.GetDirectoryName(Entry.File)!, path);
            return Array.Exists(wildcards.Value, wildcard => wildcard.Matches(relative));
        }
    }
}
