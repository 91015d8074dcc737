namespace Lint.Rules.Core;

[Rule("no-constructor-return", RuleType.Problem, "Reports constructors that return a value.")]
[Example("class Pool {\n  constructor() { return shared; }\n}", "class Pool {\n  static get() { return shared; }\n}")]
internal sealed class NoConstructorReturn : Rule
{
    public override void Register(RuleContext context) => context.On<ReturnStatement>(node =>
    {
        if (node.Argument is not null && DeadCode.RootOf(node).Parent is MethodDefinition { Kind: "constructor" })
            context.Report(node, "unexpected",
                "A value returned from a constructor replaces the new object or is ignored. Return no value.");
    });
}
