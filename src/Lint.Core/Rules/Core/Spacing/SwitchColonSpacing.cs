namespace Lint.Rules.Core;

[Rule("switch-colon-spacing", RuleType.Layout, "Requires or forbids spaces around the colon of a case.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/switch-colon-spacing")]
[Option("before: false, after: true", "Whether there is a space on that side.")]
[Example("switch (key) { case 1 :open(); }", "switch (key) { case 1: open(); }")]
internal sealed class SwitchColonSpacing(RuleOptions options) : Rule
{
    private readonly bool before = options["before"].Bool();
    private readonly bool after = options["after"].Bool(true);

    public override void Register(RuleContext context) => context.On<SwitchCase>(node =>
    {
        var colon = node.Colon;
        Check(context, colon, Side.Before, before);
        if (!colon.TokenAfter.Is("}"))
            Check(context, colon, Side.After, after);
    });

    private static void Check(RuleContext context, Token colon, Side side, bool space)
    {
        var gap = side == Side.Before ? Gap.Before(colon) : Gap.After(colon);
        if (gap.Violates(space))
            context.Report(colon, (space ? "expected" : "unexpected") + side, Spacing.Advice(space, side, "':'"))
                .WithFix(gap.HasComments ? null : gap.Spaced(space));
    }
}
