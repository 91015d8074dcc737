namespace Lint.Rules;

internal enum RuleType { Problem, Suggestion, Layout }

internal enum Fixable { None, Code, Whitespace }

/// <summary>A rule as a config names it: built in, or from a plugin.</summary>
internal abstract class RuleDefinition
{
    public abstract RuleMetadata Metadata { get; }

    /// <summary>Checks the options and makes a rule that all files and threads with those options share.</summary>
    /// <exception cref="RuleOptionException">The options are not valid for this rule.</exception>
    public abstract Rule Create(IReadOnlyList<DataValue> options);
}

internal sealed record RuleMetadata(string Id, RuleType? Type, string Description)
{
    public Fixable Fixable { get; init; }

    public bool HasSuggestions { get; init; }

    public bool Recommended { get; init; }

    /// <summary>A built-in rule that needs types under any options.</summary>
    public bool NeedsTypes { get; init; }

    public bool Deprecated { get; init; }

    public IReadOnlyList<string> ReplacedBy { get; init; } = [];

    public string? HelpUrl { get; init; }
}

/// <summary>Says which option is wrong and what it may be. The catcher adds the rule and the config file.</summary>
internal sealed class RuleOptionException(string message) : Exception(message);
