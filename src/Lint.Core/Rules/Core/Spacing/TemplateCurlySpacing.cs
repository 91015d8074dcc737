namespace Lint.Rules.Core;

[Rule("template-curly-spacing", RuleType.Layout, "Requires or forbids spaces inside ${ }.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/template-curly-spacing")]
[Option("\"never\" | \"always\"", "Whether there are spaces.")]
[Example("greet(`Hello, ${ name }`);", "greet(`Hello, ${name}`);")]
internal sealed class TemplateCurlySpacing(RuleOptions options) : Rule
{
    private readonly bool spaced = options[0].IsAlways(false);

    public override void Register(RuleContext context) => context.On<TemplateElement>(node =>
    {
        var token = node.FirstToken;
        if (token.Chars[0] == '}')
            Check(context, new(token.ItemBefore, token), Side.Before, new(token.Start, token.Start + "}".Length));
        if (!node.Tail)
            Check(context, new(token, token.ItemAfter), Side.After, new(token.End - "${".Length, token.End));
    });

    private void Check(RuleContext context, Gap gap, Side side, TextSpan delimiter)
    {
        if (!gap.Violates(spaced))
            return;
        var advice = Spacing.Advice(spaced, side, $"'{context.Source.Slice(delimiter)}'");
        context.Report(spaced ? delimiter : gap.Span, (spaced ? "expected" : "unexpected") + side, advice)
            .WithFix(gap.Spaced(spaced));
    }
}
