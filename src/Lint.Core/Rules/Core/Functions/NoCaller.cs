namespace Lint.Rules.Core;

[Rule("no-caller", RuleType.Suggestion,
    "Reports arguments.caller and arguments.callee, which strict code does not have.")]
[Example("const tick = function () { setTimeout(arguments.callee); };",
    "const tick = function again() { setTimeout(again); };")]
internal sealed class NoCaller : Rule
{
    public override void Register(RuleContext context) => context.On<MemberExpression>(node =>
    {
        if (node is { Object: Identifier { Name: "arguments" }, Computed: false, Property.PlainName: "callee" or "caller" })
            context.Report(node, "unexpected",
                $"Name the function in place of using 'arguments.{node.Property.PlainName}'.");
    });
}
