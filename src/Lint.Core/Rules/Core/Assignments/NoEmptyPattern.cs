namespace Lint.Rules.Core;

[Rule("no-empty-pattern", RuleType.Problem, "Reports a destructuring pattern that takes nothing.", Recommended = true)]
[Option("allowObjectPatternsAsParameters: false", "Allows {} as a parameter.")]
[Example("const { style: {} } = options;", "const { style = {} } = options;")]
internal sealed class NoEmptyPattern(RuleOptions options) : Rule
{
    private readonly bool allowsParameters = options["allowObjectPatternsAsParameters"].Bool();

    public override void Register(RuleContext context) => context.On([NodeKind.ObjectPattern, NodeKind.ArrayPattern], node =>
    {
        if (node is ArrayPattern { Elements: [] } || (node is ObjectPattern { Properties: [] }
            && !(allowsParameters && node.Parent is Function or AssignmentPattern { Parent: Function, Right: ObjectExpression { Properties: [] } })))
        {
            context.Report(node, "unexpected", $"This {(node is ArrayPattern ? "array" : "object")} pattern takes nothing; name what it should take, or remove it.");
        }
    });
}
