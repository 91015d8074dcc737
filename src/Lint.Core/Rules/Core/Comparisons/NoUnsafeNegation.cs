namespace Lint.Rules.Core;

[Rule("no-unsafe-negation", RuleType.Problem,
    "Reports ! on the left operand of in or instanceof, where it was meant for the whole test.",
    HasSuggestions = true, Recommended = true)]
[Option("enforceForOrderingRelations: false", "Also checks <, <=, > and >=.")]
[Example("if (!id in cache) load(id);", "if (!(id in cache)) load(id);")]
internal sealed class NoUnsafeNegation(RuleOptions options) : Rule
{
    private readonly bool ordering = options["enforceForOrderingRelations"].Bool();

    public override void Register(RuleContext context) => context.On<BinaryExpression>(node =>
    {
        var isChecked =
            node.Operator is "in" or "instanceof" || (ordering && node.Operator is "<" or "<=" or ">" or ">=");
        if (isChecked && node.Left is UnaryExpression { Operator: "!", IsBetweenParens: false } left)
        {
            context.Report(left, "unexpected",
                $"'!' negates only the left operand of '{node.Operator}'; add parentheses.")
                .Suggest("suggestNegatedExpression",
                    $"Negate the whole '{node.Operator}' test.", Fix.Insert(left.Start + 1, "("), Fix.After(node, ")"))
                .Suggest("suggestParenthesisedNegation",
                    "Keep the meaning and make it plain.", Fix.Replace(left, $"({left.Text})"));
        }
    });
}
