namespace Lint.Rules.Core;

[Rule("yield-star-spacing", RuleType.Layout, "Says on which sides the star of yield* has a space.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/yield-star-spacing")]
[Option("\"after\" | \"before\" | \"both\" | \"neither\" | { before, after }", "The sides.")]
[Example("function* all() { yield *ids(); }", "function* all() { yield* ids(); }")]
internal sealed class YieldStarSpacing(RuleOptions options) : Rule
{
    private readonly StarSpacing spacing =
        StarSpacing.Read(options[0], new(Before: false, After: !options[0].IsObject));

    public override void Register(RuleContext context) => context.On<YieldExpression>(node =>
    {
        if (node.Delegate)
            spacing.Check(context, node.FirstToken.TokenAfter);
    });
}
