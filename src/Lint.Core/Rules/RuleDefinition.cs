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

    /// <summary>Its <c>meta.schema</c>, if it has one.</summary>
    public abstract DataValue? Schema { get; }

    /// <summary>Its <c>meta.defaultOptions</c>, if it has them.</summary>
    public abstract IReadOnlyList<DataValue>? DefaultOptions { get; }
}

/// <summary>A rule in C#, whose constructor both checks and describes its options.</summary>
internal abstract class NativeRule : RuleDefinition
{
    public DerivedSchema Derived => field ??= DerivedSchema.Of(options => Read(options));

    public override DataValue Schema => Derived.Schema;

    public override IReadOnlyList<DataValue>? DefaultOptions => Derived.Defaults;

    /// <summary>
    /// Makes the rule, whatever else the options hold. A plugin that wraps it may have added its own.
    /// </summary>
    public abstract Rule Read(RuleOptions options);

    /// <summary>The options in today's terms, for a rule that follows an earlier version.</summary>
    public virtual IReadOnlyList<DataValue> Modernize(IReadOnlyList<DataValue> options) => options;

    public sealed override Rule Create(IReadOnlyList<DataValue> options) => Create(new RuleOptions(Modernize(options)));

    public Rule Create(RuleOptions options)
    {
        var rule = Read(options);
        options.RejectUnread();
        return rule;
    }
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
