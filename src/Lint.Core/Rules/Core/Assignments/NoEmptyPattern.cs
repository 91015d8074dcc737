namespace Lint.Rules.Core;

[Rule("no-empty-pattern", RuleType.Problem, "Reports a destructuring pattern that takes nothing.", Recommended = true)]
[Option("allowObjectPatternsAsParameters: false", "Allows {} as a parameter.")]
[Example("const { style: {} } = options;", "const { style = {} } = options;")]
internal sealed class NoEmptyPattern(RuleOptions options) : Rule
{
    private readonly bool allowsParameters = options["allowObjectPatternsAsParameters"].Bool();

    public override void Register(RuleContext context)
    {
        context.On<ArrayPattern>(node =>
        {
            if (node.Elements is [])
                Report(context, node, "array");
        });
        context.On<ObjectPattern>(node =>
        {
            if (node.Properties is [] && !(allowsParameters && IsPlainParameter(node)))
                Report(context, node, "object");
        });
    }

    private static bool IsPlainParameter(ObjectPattern node) =>
        node.Parent is Function or AssignmentPattern { Parent: Function, Right: ObjectExpression { Properties: [] } };

    private static void Report(RuleContext context, Node node, string kind) => context.Report(
        node, "unexpected", $"This {kind} pattern takes nothing; name what it should take, or remove it.");
}
