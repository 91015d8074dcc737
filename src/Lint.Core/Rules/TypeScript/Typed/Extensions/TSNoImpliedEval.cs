namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-implied-eval", RuleType.Suggestion,
    "Reports the Function constructor, and a timer that is given anything but a function.",
    Recommended = true, NeedsTypes = true)]
[Example("setTimeout('alert()', 100);", "setTimeout(() => alert(), 100);")]
internal sealed class TSNoImpliedEval : Rule
{
    public override void Register(RuleContext context) => context.On<Invocation>(call =>
    {
        var name = GlobalNameOf(call.Callee);
        if (name == "Function")
        {
            var type = context.Types.Of(call.Callee);
            if (type.Symbol is null || type.IsBuiltIn("FunctionConstructor"))
                context.Report(call, "noFunctionConstructor", "'Function' runs text as code. Write a function.");
        }
        else if (name is "setTimeout" or "setInterval" or "setImmediate" or "execScript"
            && call.Arguments is [var handler, ..]
            && !(call.Callee is Identifier callee && context.Scopes.IsDeclared(callee))
            && !IsFunction(context.Types, handler))
        {
            context.Report(handler, "noImpliedEvalError", $"'{name}' runs text as code. Pass it a function.");
        }
    });

    private static string? GlobalNameOf(Node callee) => callee switch
    {
        Identifier name => name.Name,
        MemberExpression { Object: Identifier { Name: "window" or "global" or "globalThis" } } member =>
            member.Property.PlainName,
        _ => null,
    };

    private static bool IsFunction(FileTypes types, Node value)
    {
        if (value is Function or CallExpression { Callee: MemberExpression { Property: Identifier { Name: "bind" } } })
            return true;
        var type = types.Of(value);
        return type.CallSignatures.Count > 0
            || type.Symbol?.Is(SymbolFlags.Function | SymbolFlags.Method) == true
            || type.IsBuiltIn("Function");
    }
}
