using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Lint.Configuration;

/// <summary>The config for some folders, and the resolved configs that their files share.</summary>
internal class ConfigSource(string? file, ConfigArray array, ConfigBuilder builder, IScriptHost scripts)
{
    private readonly ConcurrentDictionary<EntryList, Lazy<ResolvedConfig>> resolved = new();

    /// <summary>The nearest config file, if there is one.</summary>
    public string? File { get; } = file;

    public ConfigArray Array { get; } = array;

    public bool IsDefault { get; init; }

    /// <inheritdoc cref="ResolvedConfig.HasHints"/>
    public bool HasHints { get; init; }

    public required int EslintMajor { get; init; }

    /// <summary>Whether a file that is named outright is linted whatever its extension.</summary>
    public virtual bool LintsAnyNamedFile => false;

    protected ConfigBuilder Builder { get; } = builder;

    protected IScriptHost Scripts { get; } = scripts;

    public ResolvedConfig Resolve(List<ConfigEntry> entries, List<ConfigEntry> editorSections) =>
        resolved.GetOrAdd(new EntryList([.. entries, .. editorSections]), _ => new(() => Build(entries, editorSections))).Value;

    protected virtual ResolvedConfig Build(List<ConfigEntry> entries, List<ConfigEntry> editorSections)
    {
        var config = Builder.Build(Merge(entries, editorSections, isEslintrc: false));
        return !IsDefault ? config : config with
        {
            IsDefault = true,
            HasHints = HasHints,
            LanguageOptions = config.LanguageOptions with
            {
                DetectSourceType = entries.Exists(entry => ReferenceEquals(entry, DefaultConfig.DetectsSourceType)),
            },
        };
    }

    protected MergedConfig Merge(List<ConfigEntry> entries, List<ConfigEntry> editorSections, bool isEslintrc)
    {
        var merged = new MergedConfig(Scripts, isEslintrc, EslintMajor);
        foreach (var entry in entries.Where(entry => !entry.IsOverride))
            merged.Add(entry);
        foreach (var entry in EditorConfig.Apply(editorSections, key => FindRuleId(merged, key), HasHints))
            merged.Add(entry);
        foreach (var entry in entries.Where(entry => entry.IsOverride))
            merged.Add(entry);
        return merged;
    }

    /// <summary>The rule that an .editorconfig key means. Keys have no letter case.</summary>
    private string? FindRuleId(MergedConfig merged, string key)
    {
        if (merged.Rules.Select(rule => rule.Id).FirstOrDefault(id => id.Equals(key, StringComparison.OrdinalIgnoreCase)) is { } configured)
            return configured;
        var finder = Builder.FinderFor(merged);
        return merged.Language is null && (finder.Find(key) is not null || finder.FindSkipReason(key) is not null) ? key : null;
    }

    private sealed record EntryList(ConfigEntry[] Entries)
    {
        public bool Equals(EntryList? other) => other is not null
            && Enumerable.SequenceEqual<object>(Entries, other.Entries, ReferenceEqualityComparer.Instance);

        public override int GetHashCode() =>
            Entries.Aggregate(0, (hash, entry) => (hash * 31) + RuntimeHelpers.GetHashCode(entry));
    }
}
