namespace Lint.Rules.Core;

[Rule("template-tag-spacing", RuleType.Layout, "Requires or forbids a space between a tag and its template.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/template-tag-spacing")]
[Option("\"never\" | \"always\"", "Whether there is a space.")]
[Example("html `<br>`;", "html`<br>`;")]
internal sealed class TemplateTagSpacing(RuleOptions options) : Rule
{
    private readonly bool spaced = options[0].IsAlways(false);

    public override void Register(RuleContext context) => context.On<TaggedTemplateExpression>(node =>
    {
        var gap = Gap.Before(node.Quasi);
        if (gap.HasSpace == spaced)
            return;
        var advice = Spacing.Advice(spaced, Side.After, "the tag");
        if (spaced)
            context.Report(new TextSpan(node.Start, node.Quasi.Start), "missing", advice).WithFix(gap.Spaced(true));
        else
            context.Report(gap.Span, "unexpected", advice).WithFix(gap.WithOnlyComments());
    });
}
