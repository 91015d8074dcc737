namespace Lint.Rules.Core;

[Rule("no-label-var", RuleType.Suggestion, "Reports labels with the name of a variable.")]
[Example("const rows = [];\nrows: for (;;) break rows;", "const rows = [];\nouter: for (;;) break outer;")]
internal sealed class NoLabelVar : Rule
{
    public override void Register(RuleContext context) => context.On<LabeledStatement>(node =>
    {
        if (context.Scopes.ScopeOf(node).Find(node.Label.Name) is not null)
            context.Report(node, "identifierClashWithLabel",
                $"The label '{node.Label.Name}' is also the name of a variable. Rename one of them.");
    });
}
