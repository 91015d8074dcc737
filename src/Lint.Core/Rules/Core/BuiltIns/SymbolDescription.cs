namespace Lint.Rules.Core;

[Rule("symbol-description", RuleType.Suggestion, "Requires symbols to have a description.")]
[Example("const key = Symbol();", "const key = Symbol('key');")]
internal sealed class SymbolDescription : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var call in context.Scopes.CallsOfGlobal("Symbol").Where(call => call is CallExpression { Arguments: [] }))
            context.Report(call, "expected",
                "A symbol without a description is hard to find when debugging. Pass one.");
    }
}
