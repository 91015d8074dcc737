namespace Lint.Rules.Core;

[Rule("no-whitespace-before-property", RuleType.Layout,
    "Reports white space between an object and its property on one line.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/no-whitespace-before-property")]
[Example("const width = box. width;", "const width = box.width;")]
internal sealed class NoWhitespaceBeforeProperty : Rule
{
    public override void Register(RuleContext context) => context.On<MemberExpression>(node =>
    {
        if (node.Property.Start == node.Object.End + 1 || !node.Object.OnSameLine(node.Property))
            return;
        var right = node.Computed ? node.Property.FindBefore("[") : node.Property.FirstToken;
        var left = node.Computed && !node.Optional ? right.TokenBefore : right.TokenBefore.TokenBefore;
        if (new Gap(left, right) is not { HasSpace: true } gap)
            return;
        var link = node.Optional ? "?." : node.Computed ? "" : ".";
        var wouldJoinNumber = link == "." && node.Object.IsDecimalInteger;
        context.Report(node, "unexpectedWhitespace",
            $"Remove the white space before the property {node.Property.Text}.")
            .WithFix(wouldJoinNumber ? null : gap.Replaced(link));
    });
}
