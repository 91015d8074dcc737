namespace Lint.Rules.Core;

[Rule("complexity", RuleType.Suggestion, "Limits the number of paths through a function.")]
[Option("max: 20", "The highest cyclomatic complexity allowed; also as a bare number or as maximum.")]
[Option("variant: \"classic\" | \"modified\"", "\"modified\" counts a whole switch as one branch.")]
[Example("function pick(a, b) {\n  return a ? 1 : b ? 2 : 3;\n}", "function pick(a) {\n  return a ? 1 : 2;\n}",
    Options = "2")]
internal sealed class Complexity : Rule
{
    private const int DefaultMax = 20;

    private readonly int max;
    private readonly bool modified;

    public Complexity(RuleOptions options)
    {
        // ESLint takes a 'maximum' of 0 for none.
        var (maximum, named) = (options[0].Maybe("maximum").IntOrNull(), options[0].Maybe("max").IntOrNull());
        var inObject = maximum > 0 ? maximum : named ?? (maximum is null ? DefaultMax : int.MaxValue);
        max = options[0].IsObject ? inObject.Value : options[0].Int(DefaultMax);
        modified = options[0].Maybe("variant").OneOf("classic", "modified") == "modified";
    }

    /// <summary>Default values and optional chaining are branches, as since ESLint 9.</summary>
    public bool CountsShorthands { get; set; } = true;

    public override void Register(RuleContext context)
    {
        context.On<Function>(node => Check(context, Count(node), node.HeadSpan, node.DescribeFunction));
        context.On<StaticBlock>(node => Check(context, Count(node), () => node.FirstToken.Span, () => "static block"));
        context.On<PropertyDefinition>(node =>
        {
            if (node.Value is { } value)
                Check(context, value is Function ? 1 : Count(value), () => value.Span, () => "field initializer");
        });
    }

    private void Check(RuleContext context, int complexity, Func<TextSpan> place, Func<string> name)
    {
        if (complexity > max)
            context.Report(place(), "complex",
                $"The {name()} has a complexity of {complexity}, above the limit of {max}. Split it up.");
    }

    private int Count(Node root)
    {
        var (nodes, ends) = (root.Tree.Nodes, root.Tree.SubtreeEnds);
        var paths = 1;
        for (var index = root.Index; index < ends[root.Index]; index++)
        {
            var node = nodes[index];
            if (node != root && (node is Function or StaticBlock || node == (node.Parent as PropertyDefinition)?.Value))
                index = ends[index] - 1;
            else if (Branches(node))
                paths++;
        }
        return paths;
    }

    private bool Branches(Node node) => node switch
    {
        SwitchStatement => modified,
        SwitchCase clause => !modified && clause.Test is not null,
        AssignmentPattern or MemberExpression { Optional: true } or CallExpression { Optional: true } =>
            CountsShorthands,
        _ => node is CatchClause or ConditionalExpression or LogicalExpression or Loop or IfStatement
            or AssignmentExpression { Operator: "&&=" or "||=" or "??=" },
    };
}
