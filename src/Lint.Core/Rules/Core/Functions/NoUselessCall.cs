namespace Lint.Rules.Core;

[Rule("no-useless-call", RuleType.Suggestion, "Reports call and apply where a plain call does the same.")]
[Example("list.add.call(list, item);", "list.add(item);")]
internal sealed class NoUselessCall : Rule
{
    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        if (node.Callee.SkipChain is not MemberExpression { Computed: false, Property: Identifier method } callee)
            return;
        var listsArguments = (method.Name, node.Arguments) is ("call", [_, ..]) or ("apply", [_, ArrayExpression]);
        if (listsArguments && Receivers.IsImplied(callee.Object, node.Arguments[0]))
            context.Report(node, "unnecessaryCall",
                $"'.{method.Name}()' changes nothing here; call the function plainly.");
    });
}
