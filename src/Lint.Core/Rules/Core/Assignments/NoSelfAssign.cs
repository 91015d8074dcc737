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
            case (Identifier, Identifier) or (MemberExpression, MemberExpression) when (properties || target is Identifier) && ExpressionFacts.IsSameReference(target!, value!):
                context.Report(value!, "selfAssignment", $"'{string.Concat(value!.Text.Where(c => !JsChars.IsWhitespace(c)))}' is assigned to itself; change or remove this.");
                break;
            case (RestElement rest, SpreadElement spread):
                Check(context, rest.Argument, spread.Argument);
                break;
            case (ArrayPattern pattern, ArrayExpression array):
                for (var i = 0; i < Math.Min(pattern.Elements.Length, array.Elements.Length) && !(pattern.Elements[i] is RestElement && i < array.Elements.Length - 1); i++)
                {
                    Check(context, pattern.Elements[i], array.Elements[i]);
                    if (array.Elements[i] is SpreadElement)
                        break;
                }
                break;
            case (ObjectPattern pattern, ObjectExpression literal):
                // A spread may overwrite what comes before it.
                var certain = literal.Properties[(Array.FindLastIndex(literal.Properties, member => member is SpreadElement) + 1)..].OfType<Property>();
                foreach (var left in pattern.Properties.OfType<Property>())
                {
                    foreach (var right in certain.Where(right => right is { Kind: "init", Method: false, StaticName: { } name } && name == left.StaticName))
                        Check(context, left.Value, right.Value);
                }
                break;
        }
    }
}
