namespace Lint.Rules.Core;

[Rule("guard-for-in", RuleType.Suggestion, "Requires a for-in loop to filter its keys with an if.")]
[Example("for (const key in map) { use(key); }", "for (const key in map) { if (Object.hasOwn(map, key)) use(key); }")]
internal sealed class GuardForIn : Rule
{
    public override void Register(RuleContext context) => context.On<ForInStatement>(node =>
    {
        if (!IsFiltered(node.Body))
            context.Report(node, "wrap", "This loop also visits inherited keys; filter them with an if.");
    });

    private static bool IsFiltered(Node body) => body switch
    {
        EmptyStatement or IfStatement or BlockStatement { Body: [] or [IfStatement] } => true,
        BlockStatement { Body: [IfStatement guard, ..] } =>
            guard.Consequent is ContinueStatement or BlockStatement { Body: [ContinueStatement] },
        _ => false,
    };
}
