namespace Lint.Rules.Core;

[Rule("dot-location", RuleType.Layout,
    "Says whether the dot stays with the object or the property where a line breaks between them.",
    Fixable = Fixable.Code)]
[Deprecated("@stylistic/dot-location")]
[Option("\"object\" | \"property\"", "Whose line the dot is on.")]
[Example("items\n  .sort();", "items.\n  sort();")]
internal sealed class DotLocation(RuleOptions options) : Rule
{
    private readonly bool withObject = options[0].OneOf("object", "property") == "object";

    public override void Register(RuleContext context) => context.On<MemberExpression>(node =>
    {
        if (node.Computed || node.Object.OnSameLine(node.Property))
            return;
        Token dot = node.Property.TokenBefore, before = dot.TokenBefore;
        if (withObject && !before.OnSameLine(dot))
        {
            var isInteger = before.Type == TokenType.Numeric && ExpressionFacts.IsDecimalDigits(before.Chars);
            var space = isInteger && dot.Is(".") ? " " : "";
            context.Report(dot, "expectedDotAfterObject", "Put this dot on the line of the object.")
                .WithFix(Fix.After(before, space + dot.Text), Fix.Remove(dot));
        }
        else if (!withObject && !dot.OnSameLine(node.Property))
            context.Report(dot, "expectedDotBeforeProperty", "Put this dot on the line of the property.")
                .WithFix(Fix.Remove(dot), Fix.Before(node.Property, dot.Text));
    });
}
