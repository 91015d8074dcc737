namespace Lint.Rules.Core;

[Rule("no-alert", RuleType.Suggestion, "Reports alert, confirm and prompt, which block the page.")]
[Example("alert('Saved');", "showToast('Saved');")]
internal sealed class NoAlert : Rule
{
    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        var callee = node.Callee.SkipChain;
        var name = (callee as Identifier)?.Name ?? callee.StaticName;
        if (name is not ("alert" or "confirm" or "prompt"))
            return;
        var scopes = context.Scopes;
        var isBuiltIn = callee switch
        {
            Identifier identifier => !scopes.IsDeclared(identifier),
            MemberExpression { Object: ThisExpression } => scopes.ScopeOf(node).Kind == ScopeKind.Global,
            MemberExpression { Object: Identifier { Name: "window" } owner } => !scopes.IsDeclared(owner),
            _ => callee is MemberExpression member && scopes.IsGlobal(member.Object, "globalThis"),
        };
        if (isBuiltIn)
            context.Report(node, "unexpected", $"'{name}' blocks the whole page. Use a dialog of your own.");
    });
}
