namespace Lint.Rules.Core;

[Rule("no-confusing-arrow", RuleType.Suggestion,
    "Reports an arrow function whose conditional body could be read as a comparison.", Fixable = Fixable.Code)]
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
        if (node.Body is not ConditionalExpression || (allowsParens && node.Body.IsBetweenParens))
            return;
        if (oneParameterOnly && node.Params is not [Identifier])
            return;
        var remedy = allowsParens ? "parentheses" : "a block";
        context.Report(node, "confusing", $"This '=>' could be read as a comparison; put its body in {remedy}.")
            .WithFix(allowsParens ? Fix.Replace(node.Body, $"({node.Body.Text})") : null);
    });
}
