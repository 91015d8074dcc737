namespace Lint.Rules.Core;

[Rule("prefer-reflect", RuleType.Suggestion, "Requires the methods of Reflect in place of their older equivalents.")]
[Deprecated]
[Option("exceptions: []", "The older names to allow, with \"delete\" for the operator.")]
[Example("delete cache.key;", "Reflect.deleteProperty(cache, 'key');")]
internal sealed class PreferReflect(RuleOptions options) : Rule
{
    private static readonly string[] Older =
    [
        "apply", "call", "delete", "defineProperty", "getOwnPropertyDescriptor", "getPrototypeOf", "setPrototypeOf",
        "isExtensible", "getOwnPropertyNames", "preventExtensions",
    ];

    private readonly HashSet<string> banned = [.. Older.Except(options["exceptions"].SomeOf(Older))];

    public override void Register(RuleContext context)
    {
        context.On<CallExpression>(node =>
        {
            if (node.Callee is not MemberExpression { Property: not Literal } callee || callee.IsMember("Reflect", null))
                return;

            // "delete" stands for the operator.
            if (callee.Property.PlainName is not { } name || name == "delete" || !banned.Contains(name))
                return;
            var newer = name switch { "call" => "apply", "getOwnPropertyNames" => "ownKeys", _ => name };
            context.Report(node, "preferReflect", $"Use Reflect.{newer} in place of '{name}'.");
        });
        context.On<UnaryExpression>(node =>
        {
            if (node is { Operator: "delete", Argument: not Identifier } && banned.Contains("delete"))
                context.Report(node, "preferReflect", "Use Reflect.deleteProperty in place of 'delete'.");
        });
    }
}
