using Lint.Rules;

namespace Lint;

/// <summary>What a rule says about itself.</summary>
public sealed class RuleInfo
{
    private readonly RuleMetadata metadata;

    internal RuleInfo(string id, RuleDefinition definition) =>
        (Id, Definition, metadata) = (id, definition, definition.Metadata);

    /// <summary>The id that configs and messages use.</summary>
    public string Id { get; }

    /// <summary><c>problem</c>, <c>suggestion</c> or <c>layout</c>, if the rule says.</summary>
    public string? Type => metadata.Type switch
    {
        RuleType.Problem => "problem",
        RuleType.Suggestion => "suggestion",
        RuleType.Layout => "layout",
        _ => null,
    };

    /// <summary>What the rule checks, or empty.</summary>
    public string Description => metadata.Description;

    /// <summary>The rule's page on the web.</summary>
    public string? HelpUrl => metadata.HelpUrl;

    /// <summary>The rule offers fixes.</summary>
    public bool IsFixable => metadata.Fixable != Fixable.None;

    /// <summary>The rule offers suggestions.</summary>
    public bool HasSuggestions => metadata.HasSuggestions;

    /// <summary>The rule is in its package's recommended set.</summary>
    public bool IsRecommended => metadata.Recommended;

    /// <summary>The rule's authors no longer maintain it.</summary>
    public bool IsDeprecated => metadata.Deprecated;

    /// <summary>The rules to use in place of a deprecated one.</summary>
    public IReadOnlyList<string> ReplacedBy => metadata.ReplacedBy;

    internal RuleDefinition Definition { get; }

    internal bool FixesOnlyWhitespace => metadata.Fixable == Fixable.Whitespace;

    /// <summary>By id, with the rules of suppressed messages.</summary>
    internal static Dictionary<string, RuleInfo> BehindMessagesOf(IEnumerable<LintResult> results)
    {
        var rules = new Dictionary<string, RuleInfo>();
        foreach (var result in results)
        {
            foreach (var message in result.Messages.Concat(result.SuppressedMessages))
            {
                if (message.RuleId is { } id && !rules.ContainsKey(id) && result.FindRule(id) is { } rule)
                    rules[id] = rule;
            }
        }
        return rules;
    }
}
