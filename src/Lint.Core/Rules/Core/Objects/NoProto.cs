namespace Lint.Rules.Core;

[Rule("no-proto", RuleType.Suggestion, "Reports the __proto__ property.")]
[Example("const base = shape.__proto__;", "const base = Object.getPrototypeOf(shape);")]
internal sealed class NoProto : Rule
{
    private const string Message = "Use Object.getPrototypeOf or Object.setPrototypeOf in place of '__proto__'.";

    public override void Register(RuleContext context)
    {
        context.On<MemberExpression>(node =>
        {
            if (node.StaticName == "__proto__")
                context.Report(node, "unexpectedProto", Message);
        });
        context.On<Property>(node =>
        {
            if (node is { Parent: ObjectPattern, StaticName: "__proto__" })
                context.Report(node.Key, "unexpectedProto", Message);
        });
    }
}
