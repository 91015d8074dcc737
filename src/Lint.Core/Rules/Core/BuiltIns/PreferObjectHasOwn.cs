namespace Lint.Rules.Core;

[Rule("prefer-object-has-own", RuleType.Suggestion,
    "Reports Object.prototype.hasOwnProperty.call, for which there is Object.hasOwn.", Fixable = Fixable.Code)]
[Example("Object.prototype.hasOwnProperty.call(user, 'id');", "Object.hasOwn(user, 'id');")]
internal sealed class PreferObjectHasOwn : Rule
{
    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        if (node.Callee is not MemberExpression { StaticName: "call" } callee || !IsHasOwnProperty(callee.Object))
            return;
        if (context.Scopes.ScopeOf(node).Find("Object") is not { Scope.Kind: ScopeKind.Global, Definition: null })
            return;
        var code = Adjacency.SpaceBefore(callee, "Object") + "Object.hasOwn";
        context.Report(node, "useHasOwn", "Call 'Object.hasOwn' in place of borrowing 'hasOwnProperty'.")
            .WithFix(callee.HasComments ? null : Fix.Replace(callee, code));
    });

    private static bool IsHasOwnProperty(Node node) => node is MemberExpression { StaticName: "hasOwnProperty" } method
        && method.Object is ObjectExpression { Properties: [] } or Identifier { Name: "Object" }
            or MemberExpression { StaticName: "prototype", Object: Identifier { Name: "Object" } };
}
