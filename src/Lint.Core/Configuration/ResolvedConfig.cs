using Lint.Rules;

namespace Lint.Configuration;

internal enum Severity { Off, Warning, Error }

/// <summary>Which of a rule's findings are hints.</summary>
internal enum HintPolicy { None, Taste, All }

/// <summary>One entry of <c>rules</c>. <see cref="Rule"/> is null where the rule is off or cannot run.</summary>
internal sealed record ConfiguredRule(
    string Id, Severity Severity, IReadOnlyList<DataValue> Options, RuleDefinition? Definition, Rule? Rule)
{
    public HintPolicy Hints { get; init; }

    /// <summary>The project has not given it a severity.</summary>
    public bool IsDefault { get; init; }

    /// <summary>The analysis level that turned it on, or the first if the project did.</summary>
    public int Level { get; init; } = AnalysisLevels.First;

    public bool NeedsTypes => Rule is not null && (Rule.OptionsNeedTypes || Definition?.Metadata.NeedsTypes == true);
}

/// <summary><c>Untranslated</c> names no rule: they all ran, but on types that may not be the project's own.</summary>
internal enum SkipReason { NeedsTypes, NotImplemented, CheckerFailed, Untranslated, PluginNeedsTypes }

/// <param name="Advice">Sentences that say what would let it run, if anything would.</param>
internal sealed record SkippedRule(string Id, SkipReason Reason, string? Advice = null)
{
    public const string NodeAdvice = "To run them on Node.js, set LintPluginHost or --plugin-host to 'node'.";

    public static SkippedRule ForPluginTypes(string id) =>
        new(id, SkipReason.PluginNeedsTypes, $"Only built-in rules get types. {NodeAdvice}");
}

internal sealed record LinterOptions
{
    public bool NoInlineConfig { get; init; }

    public Severity ReportUnusedDisableDirectives { get; init; } = Severity.Warning;

    public Severity ReportUnusedInlineConfigs { get; init; }
}

/// <summary>Everything that decides how a file is linted. Files that match the same config entries share one.</summary>
internal sealed record ResolvedConfig
{
    public LanguageOptions LanguageOptions { get; init; } = new();

    public LinterOptions LinterOptions { get; init; } = new();

    public DataObject Settings { get; init; } = DataObject.Empty;

    /// <summary>
    /// In the config's order, with the rules that are off, since a comment can turn one on with its options.
    /// </summary>
    public IReadOnlyList<ConfiguredRule> Rules { get; init; } = [];

    /// <summary>Finds a rule that a comment names, among the built-in rules and this config's plugins.</summary>
    public required Func<string, RuleDefinition?> FindRule { get; init; }

    /// <summary>Rules that are on but cannot run. A run reports them all in one warning.</summary>
    public IReadOnlyList<SkippedRule> SkippedRules { get; init; } = [];

    /// <summary>
    /// Says why <see cref="FindRule"/> has nothing for a rule that exists, and gives null for an unknown name.
    /// </summary>
    public Func<string, SkipReason?> FindSkipReason { get; init; } = _ => null;

    /// <summary>The entries that it was merged from, in order.</summary>
    public IReadOnlyList<ConfigEntry> Entries { get; init; } = [];

    /// <summary><c>languageOptions</c> as merged, for plugins and other languages.</summary>
    public DataObject RawLanguageOptions { get; init; } = DataObject.Empty;

    public IReadOnlyDictionary<string, ScriptValue> Plugins { get; init; } = new Dictionary<string, ScriptValue>();

    /// <summary>A parser other than the built-in ones.</summary>
    public ScriptValue? CustomParser { get; init; }

    public ScriptValue? Processor { get; init; }

    /// <summary>A language other than JavaScript.</summary>
    public ScriptValue? Language { get; init; }

    public string? LanguageName { get; init; }

    public string? ProcessorName { get; init; }

    /// <summary>
    /// Under .eslintrc, the rules that are on but do not exist, each with the message that every file gets for it.
    /// </summary>
    public IReadOnlyDictionary<string, string> UnknownRules { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// Under .eslintrc, gives this config with the environments of a file's <c>eslint-env</c> comments. Otherwise null.
    /// </summary>
    public Func<DataObject, ResolvedConfig>? WithEnvironments { get; init; }

    public bool IsEslintrc => WithEnvironments is not null;

    /// <summary>The project has no ESLint config, and these are the defaults.</summary>
    public bool IsDefault { get; init; }

    /// <summary>These are the defaults, at a level that has hints.</summary>
    public bool HasHints { get; init; }
}
