namespace Lint.Rules;

/// <summary>The classes marked with <see cref="RuleAttribute"/>. The generator writes the other part.</summary>
internal static partial class BuiltInRules
{
    private static readonly BuiltInRule?[] Known = new BuiltInRule?[Count];

    /// <summary>In the order of their ids.</summary>
    public static IReadOnlyList<BuiltInRule> All => field ??= [.. Enumerable.Range(0, Count).Select(At)];

    public static BuiltInRule? Find(string id) => IndexOf(id) is >= 0 and var index ? At(index) : null;

    private static BuiltInRule At(int index)
    {
        if (Known[index] is null)
            Interlocked.CompareExchange(ref Known[index], new(index, MetadataAt(index)), null);
        return Known[index]!;
    }

    private static RuleMetadata Describe(
        string id, RuleType type, string description, Fixable fixable, bool suggests, bool recommended, bool needsTypes,
        string[]? replacedBy) =>
        new(id, type, description)
        {
            Fixable = fixable,
            HasSuggestions = suggests,
            Recommended = recommended,
            NeedsTypes = needsTypes,
            Deprecated = replacedBy is not null,
            ReplacedBy = replacedBy ?? [],
            HelpUrl = HelpUrlOf(id),
        };

    private static string? HelpUrlOf(string id) => id.Split('/') switch
    {
        [var name] => "https://eslint.org/docs/latest/rules/" + name,
        ["@typescript-eslint", var name] => "https://typescript-eslint.io/rules/" + name,
        _ => null,
    };
}

internal sealed class BuiltInRule(int index, RuleMetadata metadata) : NativeRule
{
    public override RuleMetadata Metadata => metadata;

    public RuleDocs Docs => BuiltInRules.DocsAt(index);

    public override Rule Read(RuleOptions options) => BuiltInRules.CreateAt(index, options);
}
