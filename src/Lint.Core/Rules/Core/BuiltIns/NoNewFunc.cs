namespace Lint.Rules.Core;

[Rule("no-new-func", RuleType.Suggestion, "Reports the Function constructor, which runs text as code.")]
[Example("const add = new Function('a', 'b', 'return a + b');", "const add = (a, b) => a + b;")]
internal sealed class NoNewFunc : Rule
{
    public override void Register(RuleContext context)
    {
        var indirect = GlobalUses.MembersOf(context.Scopes.ReferencesToGlobal("Function"))
            .Where(member => member.StaticName is "call" or "apply" or "bind")
            .Select(GlobalUses.Call)
            .OfType<Invocation>();
        foreach (var call in context.Scopes.CallsOfGlobal("Function").Concat(indirect))
            context.Report(call, "noFunctionConstructor",
                "'Function' runs text as code, as 'eval' does. Write the function out.");
    }
}
