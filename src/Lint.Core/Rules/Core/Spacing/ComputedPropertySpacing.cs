namespace Lint.Rules.Core;

[Rule("computed-property-spacing", RuleType.Layout,
    "Requires or forbids spaces inside the brackets of a computed property.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/computed-property-spacing")]
[Option("\"never\" | \"always\"", "Whether there are spaces.")]
[Option("enforceForClassMembers: true", "Also checks classes.")]
[Example("const first = items[ 0 ];", "const first = items[0];")]
internal sealed class ComputedPropertySpacing(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Owners =
        [NodeKind.MemberExpression, NodeKind.Property, NodeKind.MethodDefinition, NodeKind.PropertyDefinition];

    private readonly bool spaced = options[0].IsAlways(false);
    private readonly bool classes = options[1]["enforceForClassMembers"].Bool(true);

    public override void Register(RuleContext context) => context.On(Owners, node =>
    {
        var key = node switch
        {
            MemberExpression { Computed: true } member => member.Property,
            KeyedMember { Computed: true } member when classes || member is Property => member.Key,
            _ => null,
        };
        if (key is null)
            return;
        Token open = key.FindBefore("["), close = key.FindAfter("]");
        Gap leading = new(open, open.ItemAfter), trailing = new(close.ItemBefore, close);
        Spacing.Check(context, leading, Side.After, spaced, "missingSpaceAfter", "unexpectedSpaceAfter");
        Spacing.Check(context, trailing, Side.Before, spaced, "missingSpaceBefore", "unexpectedSpaceBefore");
    });
}
