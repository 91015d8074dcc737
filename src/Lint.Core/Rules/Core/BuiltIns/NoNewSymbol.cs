namespace Lint.Rules.Core;

[Rule("no-new-symbol", RuleType.Problem, "Reports new Symbol, which throws.")]
[Deprecated("no-new-native-nonconstructor")]
[Example("const key = new Symbol('key');", "const key = Symbol('key');")]
internal sealed class NoNewSymbol : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var call in context.Scopes.CallsOfGlobal("Symbol").OfType<NewExpression>())
            context.Report(call.Callee, "noNewSymbol", "'Symbol' is not a constructor. Call it without 'new'.");
    }
}
