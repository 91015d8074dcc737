namespace Lint.Rules.Core;

[Rule("no-floating-decimal", RuleType.Suggestion, "Requires a digit on each side of a decimal point.",
    Fixable = Fixable.Code)]
[Deprecated("@stylistic/no-floating-decimal")]
[Example("const half = .5;", "const half = 0.5;")]
internal sealed class NoFloatingDecimal : Rule
{
    public override void Register(RuleContext context) => context.On<NumberLiteral>(node =>
    {
        if (node.Chars[0] == '.')
            context.Report(node, "leading", "Put a 0 before the decimal point.")
                .WithFix(Fix.Before(node, Adjacency.SpaceBefore(node, "0" + node.Raw) + "0"));
        else if (node.Chars[^1] == '.')
            context.Report(node, "trailing", "Put a 0 after the decimal point.").WithFix(Fix.After(node, "0"));
    });
}
