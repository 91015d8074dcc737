namespace Lint.Rules.Core;

[Rule("prefer-spread", RuleType.Suggestion, "Requires spread arguments in place of apply.")]
[Example("Math.max.apply(Math, sizes);", "Math.max(...sizes);")]
internal sealed class PreferSpread : Rule
{
    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        if (node.Arguments is not [var receiver, not (ArrayExpression or SpreadElement)])
            return;
        if (node.Callee.SkipChain is not MemberExpression { StaticName: "apply" } callee)
            return;
        if (Receivers.IsImplied(callee.Object, receiver))
            context.Report(node, "preferSpread", "Spread the arguments with '...' in place of '.apply()'.");
    });
}
