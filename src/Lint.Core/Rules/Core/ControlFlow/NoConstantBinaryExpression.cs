namespace Lint.Rules.Core;

[Rule("no-constant-binary-expression", RuleType.Problem,
    "Reports comparisons and short circuits whose result never depends on the values.", Recommended = true)]
[Option("checkRelationalComparisons: false", "Also reports <, <=, > and >= between two literals.")]
[Example("const size = base + extra ?? 0;", "const size = base + (extra ?? 0);")]
internal sealed class NoConstantBinaryExpression(RuleOptions options) : Rule
{
    private readonly bool checkRelational = options["checkRelationalComparisons"].Bool();

    public override void Register(RuleContext context)
    {
        var forms = new OperandForms(context.Scopes);
        context.On<LogicalExpression>(node =>
        {
            var isNullish = node.Operator == "??";
            var isFixed = isNullish
                ? forms.HasFixedNullishness(node.Left)
                : Constness.IsConstant(node.Left, context.Scopes, asCondition: true);
            if (!isFixed)
                return;
            var cause = $"Whether this is {(isNullish ? "nullish" : "truthy")} never changes";
            context.Report(node.Left, "constantShortCircuit",
                $"{cause}, so '{node.Operator}' always picks the same side. Check the precedence.");
        });
        context.On<BinaryExpression>(node =>
        {
            if (Operators.IsEquality(node.Operator))
                CheckEquality(context, node, forms);
            else if (checkRelational && Operators.IsComparison(node.Operator))
                CheckOrdering(context, node, forms);
        });
    }

    private static void CheckOrdering(RuleContext context, BinaryExpression node, OperandForms forms)
    {
        if (forms.IsLiteral(node.Left) && forms.IsLiteral(node.Right))
            context.Report(node, "constantRelationalComparison",
                $"Both sides of '{node.Operator}' are literals, so its result never changes. Compare a variable.");
    }

    private static void CheckEquality(RuleContext context, BinaryExpression node, OperandForms forms)
    {
        var strict = node.Operator.Length == 3;
        if ((IfSettled(node.Right, node.Left) ?? IfSettled(node.Left, node.Right)) is { } settled)
            context.Report(settled, "constantBinaryOperand",
                $"Comparing this with the other side of '{node.Operator}' always gives the same result. "
                + "Check the precedence.");
        else if (strict && (IfNew(node.Left) ?? IfNew(node.Right)) is { } created)
            context.Report(created, "alwaysNew", "A new object is never equal to another value. Compare its contents.");
        else if (!strict && forms.IsAlwaysNew(node.Left) && forms.IsAlwaysNew(node.Right))
            context.Report(node.Left, "bothAlwaysNew", "Two new objects are never equal. Compare their contents.");

        Node? IfNew(Node operand) => forms.IsAlwaysNew(operand) ? operand : null;

        Node? IfSettled(Node operand, Node other)
        {
            var byNull = forms.IsNullish(other) && forms.HasFixedNullishness(operand);
            var byBoolean = forms.IsFixedBoolean(other) && forms.ComparesAlikeWithBooleans(operand, strict);
            return byNull || byBoolean ? operand : null;
        }
    }
}
