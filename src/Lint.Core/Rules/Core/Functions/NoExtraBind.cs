namespace Lint.Rules.Core;

[Rule("no-extra-bind", RuleType.Suggestion, "Reports bind on a function that does not use this.", Fixable = Fixable.Code)]
[Example("const log = function () { print(); }.bind(this);", "const log = function () { print(); };")]
internal sealed class NoExtraBind : Rule
{
    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        if (node is not { Arguments: [not SpreadElement and var receiver], Callee.SkipChain: MemberExpression { Object: Function function, StaticName: "bind" } member }
            || (function is FunctionExpression && FunctionBodies.OwnNodes(function, throughArrows: true).Any(inner => inner is ThisExpression)))
        {
            return;
        }
        var access = function.TokenAfterParens;
        var isSafe = receiver is Literal or Identifier or ThisExpression or FunctionExpression && !access.HasCommentsUntil(node.LastToken);
        context.Report(member.Property, "unexpected", "This function does not use a bound 'this'; remove the call of bind.")
            .WithFix(isSafe ? [Fix.Remove(access.Start, member.End), Fix.Remove(member.TokenAfterParens.Start, node.End)] : []);
    });
}
