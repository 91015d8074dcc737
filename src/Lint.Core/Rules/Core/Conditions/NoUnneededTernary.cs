namespace Lint.Rules.Core;

[Rule("no-unneeded-ternary", RuleType.Suggestion, "Reports a conditional expression that has a simpler form.", Fixable = Fixable.Code)]
[Option("defaultAssignment: true", "Allows x ? x : y.")]
[Example("const empty = count === 0 ? true : false;", "const empty = count === 0;")]
internal sealed class NoUnneededTernary(RuleOptions options) : Rule
{
    private readonly bool allowsDefault = options["defaultAssignment"].Bool(true);

    public override void Register(RuleContext context) => context.On<ConditionalExpression>(node =>
    {
        if (node is { Consequent: BooleanLiteral yes, Alternate: BooleanLiteral no })
        {
            var simple = yes.Value == no.Value ? (node.Test is Identifier ? yes.Raw : null)
                : no.Value ? Inverted(node.Test)
                : IsBoolean(node.Test) ? node.Test.TextWithParens : "!" + Inverted(node.Test);
            context.Report(node, "unnecessaryConditionalExpression", "This '?:' only picks true or false; use the condition itself.")
                .WithFix(simple is null ? null : Fix.Replace(node, simple));
        }
        else if (!allowsDefault && node is { Test: Identifier test, Consequent: Identifier same } && test.Name == same.Name)
        {
            var needsParens = (Precedence.Of(node.Alternate) < Precedence.Of("||") || node.Alternate is LogicalExpression { Operator: "??" }) && !node.Alternate.IsBetweenParens;
            context.Report(node, "unnecessaryConditionalAssignment", $"Use '{test.Name} || ...' for this default.")
                .WithFix(Fix.Replace(node, $"{test.TextWithParens} || {(needsParens ? $"({node.Alternate.Text})" : node.Alternate.TextWithParens)}"));
        }
    });

    private static bool IsBoolean(Node node) =>
        node is UnaryExpression { Operator: "!" } || (node is BinaryExpression { Operator: var op } && (Operators.IsComparison(op) || op is "in" or "instanceof"));

    private static string Inverted(Node node)
    {
        if (node is BinaryExpression binary && Operators.IsEquality(binary.Operator))
        {
            var (text, op) = (node.Tree.Text, binary.OperatorToken());
            return text[node.SpanWithParens.Start..op.Start] + (binary.Operator[0] == '=' ? '!' : '=') + text[(op.Start + 1)..node.SpanWithParens.End];
        }
        return Precedence.Of(node) < Precedence.Unary ? $"!({node.TextWithParens})" : "!" + node.TextWithParens;
    }
}
