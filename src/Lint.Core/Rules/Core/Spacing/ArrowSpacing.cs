namespace Lint.Rules.Core;

[Rule("arrow-spacing", RuleType.Layout, "Requires or forbids spaces around =>.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/arrow-spacing")]
[Option("before, after: true", "Whether there is a space on that side.")]
[Example("const twice = n=>n * 2;", "const twice = n => n * 2;")]
internal sealed class ArrowSpacing(RuleOptions options) : Rule
{
    private readonly bool before = options["before"].Bool(true);
    private readonly bool after = options["after"].Bool(true);

    public override void Register(RuleContext context) => context.On<ArrowFunctionExpression>(node =>
    {
        var arrow = node.Arrow();
        Check(context, Gap.Before(arrow), Side.Before, before);
        Check(context, Gap.After(arrow), Side.After, after);
    });

    private static void Check(RuleContext context, Gap gap, Side side, bool space)
    {
        var hasSpace = gap.Span.Length > 0;
        if (hasSpace == space)
            return;
        var neighbour = side == Side.Before ? gap.Left : gap.Right;
        context.Report(neighbour, (space ? "expected" : "unexpected") + side, Spacing.Advice(space, side, "'=>'"))
            .WithFix(gap.Spaced(space));
    }
}
