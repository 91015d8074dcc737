namespace Lint.Rules.Core;

[Rule("sort-keys", RuleType.Suggestion, "Requires the keys of an object literal to be in order.")]
[Option("\"asc\" | \"desc\"", "The direction.")]
[Option("caseSensitive: true", "Whether case counts.")]
[Option("natural: false", "Sorts digits as numbers, so that a2 comes before a10.")]
[Option("minKeys: 2", "Leaves smaller objects alone.")]
[Option("allowLineSeparatedGroups: false", "A blank line starts a new order.")]
[Option("ignoreComputedKeys: false", "A computed key starts a new order.")]
[Example("const box = { width: 1, height: 2 };", "const box = { height: 2, width: 1 };")]
internal sealed class SortKeys(RuleOptions options) : Rule
{
    private readonly int direction = options[0].OneOf("asc", "desc") == "asc" ? 1 : -1;
    private readonly bool caseSensitive = options[1]["caseSensitive"].Bool(true);
    private readonly bool natural = options[1]["natural"].Bool();
    private readonly int minKeys = options[1]["minKeys"].Int(2, min: 2);
    private readonly bool allowsGroups = options[1]["allowLineSeparatedGroups"].Bool();
    private readonly bool ignoresComputed = options[1]["ignoreComputedKeys"].Bool();

    private string Order => direction > 0 ? "ascending" : "descending";

    public override void Register(RuleContext context) => context.On<ObjectExpression>(node =>
    {
        string? previousName = null;
        Property? previous = null;
        foreach (var member in node.Properties.Length < minKeys ? [] : node.Properties)
        {
            if (member is not Property property || (ignoresComputed && property.Computed))
            {
                previousName = null;
                continue;
            }
            if (allowsGroups && previous is not null && previous.HasBlankLineUntil(property))
                previousName = null;
            var name = property.StaticName ?? (property.Key as Identifier)?.Name;
            if (name is not null && previousName is not null && direction * Compare(previousName, name) > 0)
                context.Report(property.Key, "sortKeys",
                    $"Move '{name}' before '{previousName}' to keep the keys in {Order} order.");
            (previous, previousName) = (property, name ?? previousName);
        }
    });

    private int Compare(string a, string b)
    {
        if (!caseSensitive)
            (a, b) = (a.ToLowerInvariant(), b.ToLowerInvariant());
        return natural ? NaturalOrder.Compare(a, b) : string.CompareOrdinal(a, b);
    }
}
