namespace Lint.Rules.Core;

[Rule("no-multi-assign", RuleType.Suggestion, "Reports chained assignments.")]
[Option("ignoreNonDeclaration: false", "Reports only chains that start in a declaration.")]
[Example("let low = high = 0;", "let low = 0; let high = 0;")]
internal sealed class NoMultiAssign(RuleOptions options) : Rule
{
    private readonly bool declarationsOnly = options["ignoreNonDeclaration"].Bool();

    public override void Register(RuleContext context) => context.On<AssignmentExpression>(node =>
    {
        var isFirstValue = node.Parent is VariableDeclarator || (node.Parent as PropertyDefinition)?.Value == node;
        if (isFirstValue || (!declarationsOnly && node.Parent is AssignmentExpression))
            context.Report(node, "unexpectedChain", "Give each assignment of this chain a statement of its own.");
    });
}
