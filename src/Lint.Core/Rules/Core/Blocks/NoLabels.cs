namespace Lint.Rules.Core;

[Rule("no-labels", RuleType.Suggestion, "Reports labels and the jumps that use them.")]
[Option("allowLoop: false", "Allows a label on a loop.")]
[Option("allowSwitch: false", "Allows a label on a switch.")]
[Example("scan: while (next()) { break scan; }", "while (next()) { break; }")]
internal sealed class NoLabels(RuleOptions options) : Rule
{
    private readonly bool allowsLoop = options["allowLoop"].Bool();
    private readonly bool allowsSwitch = options["allowSwitch"].Bool();

    public override void Register(RuleContext context)
    {
        context.OnExit<LabeledStatement>(node =>
        {
            if (!IsAllowed(node))
                context.Report(node, "unexpectedLabel",
                    $"Restructure the code so that it needs no label '{node.Label.Name}'.");
        });
        context.On<Jump>(node =>
        {
            if (node.Label is { } label && !IsAllowed(Labels.TargetOf(node)))
                context.Report(node, node is BreakStatement ? "unexpectedLabelInBreak" : "unexpectedLabelInContinue",
                    $"Restructure the code so that it does not jump to '{label.Name}'.");
        });
    }

    private bool IsAllowed(LabeledStatement? node) =>
        node?.Body is Loop ? allowsLoop : node?.Body is SwitchStatement && allowsSwitch;
}
