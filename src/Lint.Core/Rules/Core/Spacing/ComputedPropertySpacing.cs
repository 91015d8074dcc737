namespace Lint.Rules.Core;

[Rule("computed-property-spacing", RuleType.Layout, "Requires or forbids spaces inside the brackets of a computed property.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/computed-property-spacing")]
[Option("\"never\" | \"always\"", "Whether there are spaces.")]
[Option("enforceForClassMembers: true", "Also checks classes.")]
[Example("const first = items[ 0 ];", "const first = items[0];")]
internal sealed class ComputedPropertySpacing(RuleOptions options) : Rule
{
    private readonly bool spaced = options[0].IsAlways(false);
    private readonly bool classes = options[1]["enforceForClassMembers"].Bool(true);

    public override void Register(RuleContext context) => context.On([NodeKind.MemberExpression, NodeKind.Property, NodeKind.MethodDefinition, NodeKind.PropertyDefinition], node =>
    {
        var key = node switch { MemberExpression { Computed: true } member => member.Property, KeyedMember { Computed: true } member when classes || member is Property => member.Key, _ => null };
        if (key is null)
            return;
        Token open = key.FindBefore("["), close = key.FindAfter("]");
        Spacing.Check(context, new(open, open.ItemAfter), Side.After, spaced, "missingSpaceAfter", "unexpectedSpaceAfter");
        Spacing.Check(context, new(close.ItemBefore, close), Side.Before, spaced, "missingSpaceBefore", "unexpectedSpaceBefore");
    });
}
