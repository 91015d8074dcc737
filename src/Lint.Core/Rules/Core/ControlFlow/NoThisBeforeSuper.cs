namespace Lint.Rules.Core;

[Rule("no-this-before-super", RuleType.Problem, "Reports this and super in a constructor before super() has run.",
    Recommended = true)]
[Example("class Admin extends User {\n  constructor() { this.level = 1; super(); }\n}",
    "class Admin extends User {\n  constructor() { super(); this.level = 1; }\n}")]
internal sealed class NoThisBeforeSuper : Rule
{
    public override void Register(RuleContext context) => context.On<MethodDefinition>(node =>
    {
        if (node is not { Kind: "constructor", Value: Function function })
            return;
        var isDerived = node.Parent!.Parent is Class { SuperClass.IsNullOrUndefined: false };
        if (!isDerived || SuperCalls.BeginsWithOnlyCall(function))
            return;
        foreach (var use in new SuperCalls(function, returnsCount: false).EarlyUses)
            context.Report(use, "noBeforeSuper",
                $"'{use.Text}' throws until 'super()' has run. Move this after the call.");
    });
}
