namespace Lint.Rules.Core;

[Rule("no-extra-bind", RuleType.Suggestion, "Reports bind on a function that does not use this.",
    Fixable = Fixable.Code)]
[Example("const log = function () { print(); }.bind(this);", "const log = function () { print(); };")]
internal sealed class NoExtraBind : Rule
{
    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        if (node.Callee.SkipChain is not MemberExpression { Object: Function function, StaticName: "bind" } member)
            return;
        if (node.Arguments is not [not SpreadElement and var receiver])
            return;
        if (function is FunctionExpression && MentionsThis(function))
            return;
        var access = function.TokenAfterParens;
        var hasNoEffect = receiver is Literal or Identifier or ThisExpression or FunctionExpression;
        TextEdit[] edits = [Fix.Remove(access.Start, member.End), Fix.Remove(member.TokenAfterParens.Start, node.End)];
        context.Report(member.Property, "unexpected",
            "This function does not use a bound 'this'; remove the call of bind.")
            .WithFix(hasNoEffect && !access.HasCommentsUntil(node.LastToken) ? edits : []);
    });

    // ESLint takes the 'this' in the value of an accessor field for that of the function around the class.
    private static bool MentionsThis(Node owner) =>
        FunctionBodies.OwnNodes(owner, throughArrows: true).Any(inner => inner switch
    {
        AccessorProperty { Value: { } value and not FunctionExpression } =>
            value is ThisExpression || MentionsThis(value),
        _ => inner is ThisExpression,
    });
}
