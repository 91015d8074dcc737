namespace Lint.Rules.Core;

[Rule("no-octal", RuleType.Suggestion, "Reports numbers with a leading zero, which may be octal.", Recommended = true)]
[Example("var mode = 0644;", "var mode = 0o644;", Script = true)]
internal sealed class NoOctal : Rule
{
    public override void Register(RuleContext context) => context.On<NumberLiteral>(node =>
    {
        if (node.Chars is ['0', >= '0' and <= '9', ..])
            context.Report(node, "noOctal", $"The leading zero can make {node.Raw} octal; remove it, or write 0o.");
    });
}
