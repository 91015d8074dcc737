namespace Lint.Rules.Core;

[Rule("no-unused-labels", RuleType.Suggestion, "Reports a label that nothing jumps to.", Fixable = Fixable.Code,
    Recommended = true)]
[Example("scan: while (next()) { work(); }", "while (next()) { work(); }")]
internal sealed class NoUnusedLabels : Rule
{
    public override void Register(RuleContext context) => context.OnExit<LabeledStatement>(node =>
    {
        if (!node.Subtree.Any(inner => inner is Jump jump && Labels.TargetOf(jump) == node))
            context.Report(node.Label, "unused", $"Nothing jumps to '{node.Label.Name}'; remove the label.")
                .WithFix(CanRemove(node) ? Fix.Remove(node.Start, node.Body.Start) : null);
    });

    private static bool CanRemove(LabeledStatement node)
    {
        var value = (node.Body as ExpressionStatement)?.Expression;
        var isText = value is StringLiteral or TemplateLiteral { Expressions: [] };
        var list = node.Ancestors.First(outer => outer is not LabeledStatement);
        var becomesDirective = isText && list is Program or BlockStatement { Parent: Function };
        var joinsPrevious = node.Body.FirstToken.ContinuesExpression() && node.NeedsSemicolonBefore;
        return !becomesDirective && !joinsPrevious && !node.Label.HasCommentsUntil(node.Body);
    }
}
