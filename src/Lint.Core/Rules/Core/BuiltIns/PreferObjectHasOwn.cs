namespace Lint.Rules.Core;

[Rule("prefer-object-has-own", RuleType.Suggestion, "Reports Object.prototype.hasOwnProperty.call, for which there is Object.hasOwn.", Fixable = Fixable.Code)]
[Example("Object.prototype.hasOwnProperty.call(user, 'id');", "Object.hasOwn(user, 'id');")]
internal sealed class PreferObjectHasOwn : Rule
{
    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        if (node.Callee is not MemberExpression { StaticName: "call", Object: MemberExpression { StaticName: "hasOwnProperty", Object: var owner } }
            || owner is not (ObjectExpression { Properties: [] } or Identifier { Name: "Object" } or MemberExpression { StaticName: "prototype", Object: Identifier { Name: "Object" } })
            || context.Scopes.ScopeOf(node).Find("Object") is not { Scope.Kind: ScopeKind.Global, Definition: null })
            return;
        context.Report(node, "useHasOwn", "Call 'Object.hasOwn' in place of borrowing 'hasOwnProperty'.")
            .WithFix(node.Callee.HasComments ? null : Fix.Replace(node.Callee, Adjacency.SpaceBefore(node.Callee, "Object") + "Object.hasOwn"));
    });
}
