namespace Lint.Rules.Core;

[Rule("template-tag-spacing", RuleType.Layout, "Requires or forbids a space between a tag and its template.", Fixable = Fixable.Whitespace)]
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
        var comments = node.Quasi.CommentsBefore;
        context.Report(spaced ? new(node.Start, node.Quasi.Start) : gap.Span, spaced ? "missing" : "unexpected", Spacing.Advice(spaced, Side.After, "the tag")).WithFix(
            spaced ? gap.Spaced(true) : comments.Exists(comment => comment.Type == TokenType.Line) ? null : Fix.Replace(gap.Span, string.Concat(comments)));
    });
}
