namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-confusing-non-null-assertion", RuleType.Problem,
    "Reports a ! before =, ==, in or instanceof, where it reads as a negation.", HasSuggestions = true)]
[Example("const same = user.id! == id;", "const same = user.id == id;")]
internal sealed class NoConfusingNonNullAssertion : Rule
{
    public override void Register(RuleContext context) => context.On<InfixExpression>(node =>
    {
        if (node.Operator is not ("=" or "==" or "===" or "in" or "instanceof"))
            return;
        var bangMeetsOperator = node.Left.Chars[^1] == '!' && !node.Left.TokenAfter.Is(")");
        if (!bangMeetsOperator)
            return;
        var (id, removal) = node.Operator switch
        {
            "=" => ("confusingAssign", "notNeedInAssign"),
            "==" or "===" => ("confusingEqual", "notNeedInEqualTest"),
            _ => ("confusingOperator", "notNeedInOperator"),
        };
        var finding = context.Report(node, id,
            $"'! {node.Operator}' reads like a negated operator. Remove the '!', or put the left side in parentheses.");
        if (node.Left is TSNonNullExpression)
            finding.Suggest(removal, "Remove the '!'.", Fix.Remove(node.Left.LastToken));
        if (node.Left is not TSNonNullExpression || id == "confusingOperator")
            finding.Suggest("wrapUpLeft", "Put the left side in parentheses.", Fix.Before(node.Left, "("),
                Fix.After(node.Left, ")"));
    });
}
