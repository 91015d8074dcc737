namespace Lint.Rules.Core;

[Rule("no-extra-label", RuleType.Suggestion, "Reports a label on a jump that would go to the same place without it.",
    Fixable = Fixable.Code)]
[Example("scan: while (next()) { break scan; }", "while (next()) { break; }")]
internal sealed class NoExtraLabel : Rule
{
    public override void Register(RuleContext context) => context.On<Jump>(node =>
    {
        if (node.Label is not { } label || Labels.TargetOf(node) is not { } target)
            return;
        var nearest = node.Ancestors.FirstOrDefault(outer => outer is Loop or SwitchStatement);
        if (nearest == target.Body)
        {
            context.Report(label, "unexpected",
                $"This jump goes to the same place without '{label.Name}'; remove the label.")
                .WithFix(node.FirstToken.HasCommentsUntil(label) ? null : Fix.Remove(node.FirstToken.End, label.End));
        }
    });
}
