namespace Lint.Rules.Core;

[Rule("no-self-assign", RuleType.Problem, "Reports assigning something to itself.", Recommended = true)]
[Option("props: true", "Also checks properties.")]
[Example("width = width;", "width = options.width;")]
internal sealed class NoSelfAssign(RuleOptions options) : Rule
{
    private readonly bool properties = options["props"].Bool(true);

    public override void Register(RuleContext context) => context.On<AssignmentExpression>(node =>
    {
        if (node.Operator == "=" || Operators.IsLogicalAssignment(node.Operator))
            Check(context, node.Left, node.Right);
    });

    private void Check(RuleContext context, Node? target, Node? value)
    {
        switch (target?.SkipChain, value?.SkipChain)
        {
            case (Identifier, Identifier):
            case (MemberExpression, MemberExpression) when properties:
                if (ExpressionFacts.IsSameReference(target!, value!))
                    Report(context, value!);
                break;
            case (RestElement rest, SpreadElement spread):
                Check(context, rest.Argument, spread.Argument);
                break;
            case (ArrayPattern pattern, ArrayExpression array):
                CheckItems(context, pattern.Elements, array.Elements);
                break;
            case (ObjectPattern pattern, ObjectExpression literal):
                CheckProperties(context, pattern, literal);
                break;
        }
    }

    private void CheckItems(RuleContext context, Node?[] targets, Node?[] values)
    {
        for (var i = 0; i < Math.Min(targets.Length, values.Length); i++)
        {
            var takesSeveral = targets[i] is RestElement && i < values.Length - 1;
            if (takesSeveral)
                return;
            Check(context, targets[i], values[i]);

            // After a spread, nobody knows which item goes where.
            if (values[i] is SpreadElement)
                return;
        }
    }

    private void CheckProperties(RuleContext context, ObjectPattern pattern, ObjectExpression literal)
    {
        // A spread may overwrite what comes before it.
        var lastSpread = Array.FindLastIndex(literal.Properties, member => member is SpreadElement);
        var certain = literal.Properties[(lastSpread + 1)..].OfType<Property>();
        foreach (var left in pattern.Properties.OfType<Property>())
        {
            foreach (var right in certain.Where(right => right.StaticName is { } name && name == left.StaticName))
                Check(context, left.Value, right.Value);
        }
    }

    private static void Report(RuleContext context, Node value)
    {
        var name = string.Concat(value.Text.Where(c => !JsChars.IsWhitespace(c)));
        context.Report(value, "selfAssignment", $"'{name}' is assigned to itself; change or remove this.");
    }
}
