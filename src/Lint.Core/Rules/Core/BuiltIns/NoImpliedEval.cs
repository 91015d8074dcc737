namespace Lint.Rules.Core;

[Rule("no-implied-eval", RuleType.Suggestion,
    "Reports strings that are passed to setTimeout, setInterval and execScript to run as code.")]
[Example("globalThis.setTimeout('refresh()', 100);", "globalThis.setTimeout(refresh, 100);")]
internal sealed class NoImpliedEval : Rule
{
    public override void Register(RuleContext context)
    {
        var scopes = context.Scopes;
        foreach (var name in (string[])["setTimeout", "setInterval", "execScript"])
        {
            foreach (var call in scopes.CallsOfGlobal(name))
                Check(context, call as CallExpression, name);
        }
        foreach (var owner in (string[])["global", "window", "globalThis", "self"])
        {
            foreach (var member in GlobalUses.MembersOf(scopes.ReferencesToGlobal(owner), isGlobalObject: true))
            {
                if (member.StaticName is ("setTimeout" or "setInterval" or "execScript") and var name)
                    Check(context, member.Call(), name);
            }
        }
    }

    private static void Check(RuleContext context, CallExpression? call, string name)
    {
        if (call?.Arguments is not [var code, ..])
            return;
        if (IsText(code) || Constants.Evaluate(code, context.Scopes)?.Value is string)
            context.Report(call, name == "execScript" ? "execScript" : "impliedEval",
                $"'{name}' runs this text as code, as 'eval' does. Use a function.");
    }

    private static bool IsText(Node node) =>
        node.IsStringLike || (node is BinaryExpression { Operator: "+" } sum && (IsText(sum.Right) || IsText(sum.Left)));
}
