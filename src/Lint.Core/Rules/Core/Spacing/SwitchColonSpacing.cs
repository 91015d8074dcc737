namespace Lint.Rules.Core;

[Rule("switch-colon-spacing", RuleType.Layout, "Requires or forbids spaces around the colon of a case.", Fixable = Fixable.Whitespace)]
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
        foreach (var (gap, side, space) in new[] { (Gap.Before(colon), Side.Before, before), (Gap.After(colon), Side.After, after) })
        {
            if (gap.Violates(space) && !(side == Side.After && colon.TokenAfter.Is("}")))
                context.Report(colon, $"{(space ? "" : "un")}expected{side}", Spacing.Advice(space, side, "':'")).WithFix(gap.HasComments ? null : gap.Spaced(space));
        }
    });
}
