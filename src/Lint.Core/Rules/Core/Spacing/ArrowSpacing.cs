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
        if (Gap.Before(arrow).Span.Length > 0 != before)
            context.Report(arrow.TokenBefore, before ? "expectedBefore" : "unexpectedBefore", Spacing.Advice(before, Side.Before, "'=>'")).WithFix(Gap.Before(arrow).Spaced(before));
        if (Gap.After(arrow).Span.Length > 0 != after)
            context.Report(arrow.TokenAfter, after ? "expectedAfter" : "unexpectedAfter", Spacing.Advice(after, Side.After, "'=>'")).WithFix(Gap.After(arrow).Spaced(after));
    });
}
