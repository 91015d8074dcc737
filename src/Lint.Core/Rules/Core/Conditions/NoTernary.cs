namespace Lint.Rules.Core;

[Rule("no-ternary", RuleType.Suggestion, "Reports the conditional operator.")]
[Example("label = open ? 'Hide' : 'Show';", "if (open) label = 'Hide'; else label = 'Show';")]
internal sealed class NoTernary : Rule
{
    public override void Register(RuleContext context) =>
        context.On<ConditionalExpression>(node => context.Report(node, "noTernaryOperator",
            "Use an if statement in place of '?:'."));
}
