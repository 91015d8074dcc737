namespace Lint.Rules.Core;

[Rule("no-prototype-builtins", RuleType.Problem,
    "Reports calling hasOwnProperty and its kin on an object, which may lack or override them.",
    HasSuggestions = true, Recommended = true)]
[Example("if (query.hasOwnProperty('page')) next();", "if (Object.hasOwn(query, 'page')) next();")]
internal sealed class NoPrototypeBuiltins : Rule
{
    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        if (node.Callee.SkipChain is not MemberExpression { StaticName: var name } callee)
            return;
        if (name is "hasOwnProperty" or "isPrototypeOf" or "propertyIsEnumerable")
        {
            context.Report(callee.Property, "prototypeBuildIn",
                $"This object may not have '{name}'; call it from Object.prototype.")
                .Suggest("callObjectPrototype", $"Call Object.prototype.{name}.", Rewrite(context, node, callee));
        }
    });

    private static TextEdit[] Rewrite(RuleContext context, CallExpression node, MemberExpression callee)
    {
        if (node.Callee is ChainExpression || callee.Object is Super || IsAfterOptional(node)
            || context.Scopes.ScopeOf(node).Find("Object") is not { Definition: null })
        {
            return [];
        }
        var receiver = callee.Object is SequenceExpression ? $"({callee.Object.Text})" : callee.Object.Text;
        return
        [
            Fix.Replace(callee, $"Object.prototype.{callee.StaticName}.call"),
            Fix.After(node.Callee.FindAfter("("), node.Arguments.Length > 0 ? receiver + ", " : receiver),
        ];
    }

    private static bool IsAfterOptional(Node node) => node switch
    {
        MemberExpression member => member.Optional || IsAfterOptional(member.Object),
        CallExpression call => call.Optional || IsAfterOptional(call.Callee),
        _ => false,
    };
}
