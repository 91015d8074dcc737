namespace Lint.Rules.Core;

[Rule("no-unneeded-ternary", RuleType.Suggestion, "Reports a conditional expression that has a simpler form.",
    Fixable = Fixable.Code)]
[Option("defaultAssignment: true", "Allows x ? x : y.")]
[Example("const empty = count === 0 ? true : false;", "const empty = count === 0;")]
internal sealed class NoUnneededTernary(RuleOptions options) : Rule
{
    private readonly bool allowsDefault = options["defaultAssignment"].Bool(true);

    public override void Register(RuleContext context) => context.On<ConditionalExpression>(node =>
    {
        if (node is { Consequent: BooleanLiteral yes, Alternate: BooleanLiteral no })
            CheckBooleans(context, node, yes, no);
        else if (!allowsDefault && node is { Test: Identifier test, Consequent: Identifier same } && test.Name == same.Name)
            CheckDefault(context, node, test);
    });

    private static void CheckBooleans(
        RuleContext context, ConditionalExpression node, BooleanLiteral yes, BooleanLiteral no)
    {
        var simple = (yes.Value, no.Value) switch
        {
            (true, false) => IsBoolean(node.Test) ? node.Test.TextWithParens : "!" + Inverted(node.Test),
            (false, true) => Inverted(node.Test),

            // Any other test may have an effect.
            _ => node.Test is Identifier ? yes.Raw : null,
        };
        context.Report(node, "unnecessaryConditionalExpression",
            "This '?:' only picks true or false; use the condition itself.")
            .WithFix(simple is null ? null : Fix.Replace(node, simple));
    }

    private static void CheckDefault(RuleContext context, ConditionalExpression node, Identifier test)
    {
        var other = node.Alternate;
        var bindsLoosely = Precedence.Of(other) < Precedence.Of("||") || other is LogicalExpression { Operator: "??" };
        var fallback = bindsLoosely && !other.IsBetweenParens ? $"({other.Text})" : other.TextWithParens;
        context.Report(node, "unnecessaryConditionalAssignment", $"Use '{test.Name} || ...' for this default.")
            .WithFix(Fix.Replace(node, $"{test.TextWithParens} || {fallback}"));
    }

    private static bool IsBoolean(Node node) => node is BinaryExpression { Operator: var op }
        ? Operators.IsComparison(op) || op is "in" or "instanceof"
        : node is UnaryExpression { Operator: "!" };

    private static string Inverted(Node node)
    {
        if (node is BinaryExpression binary && Operators.IsEquality(binary.Operator))
        {
            var (text, whole, op) = (node.Tree.Text, node.SpanWithParens, binary.OperatorToken());
            var firstSign = binary.Operator[0] == '=' ? '!' : '=';
            return text[whole.Start..op.Start] + firstSign + text[(op.Start + 1)..whole.End];
        }
        return Precedence.Of(node) < Precedence.Unary ? $"!({node.TextWithParens})" : "!" + node.TextWithParens;
    }
}
