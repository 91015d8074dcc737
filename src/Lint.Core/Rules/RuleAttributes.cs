namespace Lint.Rules;

/// <summary>Makes a class a built-in rule. Its constructor takes nothing, or the <see cref="RuleOptions"/>.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class RuleAttribute(string id, RuleType type, string description) : Attribute
{
    public string Id => id;

    public RuleType Type => type;

    public string Description => description;

    public Fixable Fixable { get; set; }

    public bool HasSuggestions { get; set; }

    public bool Recommended { get; set; }

    /// <summary>The rule uses <see cref="RuleContext.Types"/>, and is skipped for a file that has none.</summary>
    public bool NeedsTypes { get; set; }
}

[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class DeprecatedAttribute(params string[] replacedBy) : Attribute
{
    public string[] ReplacedBy => replacedBy;
}

/// <summary>Documents an option. A rule that derives from another has its options too.</summary>
/// <param name="form">
/// How it is written, with its default: <c>max: 10</c>, or <c>"always" | "never"</c> with the default first.
/// </param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class OptionAttribute(string form, string meaning) : Attribute
{
    public string Form => form;

    public string Meaning => meaning;
}

/// <summary>Code that the rule reports and code that it accepts. Both are shown in the docs and run as tests.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class ExampleAttribute(string wrong, string right) : Attribute
{
    public string Wrong => wrong;

    public string Right => right;

    /// <summary>The options as they follow the severity in a config, with single quotes allowed.</summary>
    public string? Options { get; set; }

    /// <summary>The example is a classic script, not a module.</summary>
    public bool Script { get; set; }

    public bool Jsx { get; set; }
}

internal sealed record RuleDocs(ExampleAttribute Example, OptionAttribute[] Options);
