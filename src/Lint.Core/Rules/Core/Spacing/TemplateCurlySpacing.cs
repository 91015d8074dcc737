namespace Lint.Rules.Core;

[Rule("template-curly-spacing", RuleType.Layout, "Requires or forbids spaces inside ${ }.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/template-curly-spacing")]
[Option("\"never\" | \"always\"", "Whether there are spaces.")]
[Example("greet(`Hello, ${ name }`);", "greet(`Hello, ${name}`);")]
internal sealed class TemplateCurlySpacing(RuleOptions options) : Rule
{
    private readonly bool spaced = options[0].IsAlways(false);

    public override void Register(RuleContext context) => context.On<TemplateElement>(node =>
    {
        var token = node.FirstToken;
        if (token.Chars[0] == '}' && new Gap(token.ItemBefore, token) is var leading && leading.Violates(spaced))
            context.Report(spaced ? new(token.Start, token.Start + 1) : leading.Span, spaced ? "expectedBefore" : "unexpectedBefore", Spacing.Advice(spaced, Side.Before, "'}'")).WithFix(leading.Spaced(spaced));
        if (!node.Tail && new Gap(token, token.ItemAfter) is var trailing && trailing.Violates(spaced))
            context.Report(spaced ? new(token.End - 2, token.End) : trailing.Span, spaced ? "expectedAfter" : "unexpectedAfter", Spacing.Advice(spaced, Side.After, "'${'")).WithFix(trailing.Spaced(spaced));
    });
}
