namespace Lint.Rules.Core;

[Rule("no-div-regex", RuleType.Suggestion,
    "Reports regular expressions that start with =, which look like the operator /=.", Fixable = Fixable.Code)]
[Example("const assigned = /=\\d/;", "const assigned = /[=]\\d/;")]
internal sealed class NoDivRegex : Rule
{
    public override void Register(RuleContext context) => context.On<RegExpLiteral>(node =>
    {
        if (node.Pattern.StartsWith('='))
            context.Report(node, "unexpected", "'/=' looks like the division operator. Write '/[=]'.")
                .WithFix(Fix.Replace(node.Start + 1, node.Start + 2, "[=]"));
    });
}
