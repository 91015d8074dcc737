using Lint.Rules;

namespace Lint.Configuration;

internal enum Severity { Off, Warning, Error }

/// <summary>One entry of <c>rules</c>. <see cref="Rule"/> is null where the rule is off or cannot run.</summary>
internal sealed record ConfiguredRule(string Id, Severity Severity, IReadOnlyList<DataValue> Options, RuleDefinition? Definition, Rule? Rule);

internal enum SkipReason { NeedsTypes, NotImplemented }

internal sealed record SkippedRule(string Id, SkipReason Reason);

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

    /// <summary>In the config's order, with the rules that are off, since a comment can turn one on with its options.</summary>
    public IReadOnlyList<ConfiguredRule> Rules { get; init; } = [];

    /// <summary>Finds a rule that a comment names, among the built-in rules and this config's plugins.</summary>
    public required Func<string, RuleDefinition?> FindRule { get; init; }

    /// <summary>Rules that are on but cannot run. A run reports them all in one warning.</summary>
    public IReadOnlyList<SkippedRule> SkippedRules { get; init; } = [];

    /// <summary>Says why <see cref="FindRule"/> has nothing for a rule that exists, and gives null for an unknown name.</summary>
    public Func<string, SkipReason?> FindSkipReason { get; init; } = _ => null;

    /// <summary>The project has no ESLint config, and these are the defaults.</summary>
    public bool IsDefault { get; init; }
}
