namespace Lint.Rules.Core;

[Rule("rest-spread-spacing", RuleType.Layout, "Requires or forbids a space after the three dots.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/rest-spread-spacing")]
[Option("\"never\" | \"always\"", "Whether there is a space.")]
[Example("draw(... points);", "draw(...points);")]
internal sealed class RestSpreadSpacing(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Spreads = [NodeKind.SpreadElement, NodeKind.RestElement];

    private readonly bool spaced = options[0].IsAlways(false);

    public override void Register(RuleContext context) => context.On(Spreads, node =>
    {
        var gap = Gap.After(node.FirstToken);
        if (gap.HasSpace != spaced)
        {
            context.Report(spaced ? gap.Left.Span : gap.Span, spaced ? "expectedWhitespace" : "unexpectedWhitespace",
                Spacing.Advice(spaced, Side.After, "'...'"))
                .WithFix(Fix.Replace(gap.Span, spaced ? " " : ""));
        }
    });
}
