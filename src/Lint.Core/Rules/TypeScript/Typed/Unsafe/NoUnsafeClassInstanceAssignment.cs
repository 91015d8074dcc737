namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unsafe-class-instance-assignment", RuleType.Problem,
    "Reports a value that only looks like an instance of the class that is expected.", NeedsTypes = true)]
[Example("class Point { x = 0; }\nconst start: Point = { x: 1 };",
    "class Point { x = 0; }\nconst start: Point = new Point();")]
internal sealed class NoUnsafeClassInstanceAssignment : Rule
{
    public override void Register(RuleContext context)
    {
        context.On<VariableDeclarator>(node =>
            Check(context, node.Id is Pattern { TypeAnnotation: null } ? null : node.Init));
        context.On<AssignmentExpression>(node => Check(context, node.Right));
        context.On<AssignmentPattern>(node => Check(context, node.Right));
        context.On<ClassField>(node => Check(context, node.Value));
        context.On<Invocation>(call => Array.ForEach(call.Arguments, argument => Check(context, argument)));
        context.On<ArrayExpression>(array => Array.ForEach(array.Elements, element => Check(context, element)));
        context.On<Property>(node => Check(context, node.Parent is ObjectExpression ? node.Value : null));
        context.On<YieldExpression>(node => Check(context, node.Argument));
        context.On<JSXExpressionContainer>(node => Check(context, node.Expression));
        context.On<TSAsExpression>(node => Check(context, node.Expression));
        context.On<TSTypeAssertion>(node => Check(context, node.Expression));
        context.On<TSSatisfiesExpression>(node => Check(context, node.Expression));
        context.OnReturnedValue((value, _) => Check(context, value));
    }

    private static void Check(RuleContext context, Node? value)
    {
        switch (value)
        {
            case null or Function or SpreadElement or JSXEmptyExpression or { IsPlainlyPrimitive: true }:
                break;
            case ConditionalExpression choice:
                Check(context, choice.Consequent);
                Check(context, choice.Alternate);
                break;
            case LogicalExpression logical:
                Check(context, logical.Operator == "&&" ? null : logical.Left);
                Check(context, logical.Right);
                break;
            case SequenceExpression sequence:
                Check(context, sequence.Expressions[^1]);
                break;
            default:
                CheckLeaf(context, value);
                break;
        }
    }

    private static void CheckLeaf(RuleContext context, Node value)
    {
        if (context.Types.ContextualTypeOf(value) is not { IsAnyOrUnknown: false } expected)
            return;

        // The parts of a literal get findings of their own.
        var search = new ImpostorSearch(looksInside: value is not (ObjectExpression or ArrayExpression));
        if (search.MissedClass(context.Types.Of(value), expected) is not { } missed)
            return;
        var (id, subject) = value is ObjectExpression
            ? ("objectLiteral", "An object literal")
            : ("nonInstance", "This");
        context.Report(value, id, $"{subject} only has the shape of the class '{missed}'. Use its constructor.");
    }
}
