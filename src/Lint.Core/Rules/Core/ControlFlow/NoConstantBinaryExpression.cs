namespace Lint.Rules.Core;

[Rule("no-constant-binary-expression", RuleType.Problem, "Reports comparisons and short circuits whose result never depends on the values.", Recommended = true)]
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
            if (isNullish ? forms.HasFixedNullishness(node.Left) : Constness.IsConstant(node.Left, context.Scopes, asCondition: true))
                context.Report(node.Left, "constantShortCircuit", $"Whether this is {(isNullish ? "nullish" : "truthy")} never changes, so '{node.Operator}' always picks the same side. Check the precedence.");
        });
        context.On<BinaryExpression>(node =>
        {
            if (Operators.IsEquality(node.Operator))
                CheckEquality(context, node, forms);
            else if (checkRelational && Operators.IsComparison(node.Operator) && forms.IsLiteral(node.Left) && forms.IsLiteral(node.Right))
                context.Report(node, "constantRelationalComparison", $"Both sides of '{node.Operator}' are literals, so its result never changes. Compare a variable.");
        });
    }

    private static void CheckEquality(RuleContext context, BinaryExpression node, OperandForms forms)
    {
        var strict = node.Operator.Length == 3;
        if ((IsSettled(node.Right, node.Left) ?? IsSettled(node.Left, node.Right)) is { } settled)
            context.Report(settled, "constantBinaryOperand", $"Comparing this with the other side of '{node.Operator}' always gives the same result. Check the precedence.");
        else if (strict && (forms.IsAlwaysNew(node.Left) ? node.Left : forms.IsAlwaysNew(node.Right) ? node.Right : null) is { } created)
            context.Report(created, "alwaysNew", "A new object is never equal to another value. Compare its contents.");
        else if (!strict && forms.IsAlwaysNew(node.Left) && forms.IsAlwaysNew(node.Right))
            context.Report(node.Left, "bothAlwaysNew", "Two new objects are never equal. Compare their contents.");

        Node? IsSettled(Node operand, Node other) =>
            (forms.IsNullish(other) && forms.HasFixedNullishness(operand)) || (forms.IsFixedBoolean(other) && forms.ComparesAlikeWithBooleans(operand, strict)) ? operand : null;
    }
}
