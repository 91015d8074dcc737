namespace Lint.Rules.Core;

[Rule("no-confusing-arrow", RuleType.Suggestion, "Reports an arrow function whose conditional body could be read as a comparison.", Fixable = Fixable.Code)]
[Deprecated("@stylistic/no-confusing-arrow")]
[Option("allowParens: true", "Allows the body in parentheses.")]
[Option("onlyOneSimpleParam: false", "Reports only functions with one plain parameter.")]
[Example("const sign = n => n ? 1 : 0;", "const sign = n => (n ? 1 : 0);")]
internal sealed class NoConfusingArrow(RuleOptions options) : Rule
{
    private readonly bool allowsParens = options["allowParens"].Bool(true);
    private readonly bool oneParameterOnly = options["onlyOneSimpleParam"].Bool();

    public override void Register(RuleContext context) => context.On<ArrowFunctionExpression>(node =>
    {
        if (node.Body is ConditionalExpression && !(allowsParens && node.Body.IsBetweenParens) && (!oneParameterOnly || node.Params is [Identifier]))
        {
            context.Report(node, "confusing", $"This '=>' could be read as a comparison; put its body in {(allowsParens ? "parentheses" : "a block")}.")
                .WithFix(allowsParens ? Fix.Replace(node.Body, $"({node.Body.Text})") : null);
        }
    });
}
