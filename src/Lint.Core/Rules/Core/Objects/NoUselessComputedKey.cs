namespace Lint.Rules.Core;

[Rule("no-useless-computed-key", RuleType.Suggestion, "Reports brackets around a key that is a plain string or number.",
    Fixable = Fixable.Code)]
[Option("enforceForClassMembers: true", "Also checks classes.")]
[Example("const box = { ['width']: 1 };", "const box = { width: 1 };")]
internal sealed class NoUselessComputedKey(RuleOptions options) : Rule
{
    private readonly bool classes = options["enforceForClassMembers"].Bool(true);

    public override void Register(RuleContext context) => context.On<KeyedMember>(node =>
    {
        if (!node.Computed || node.Key is not (StringLiteral or NumberLiteral) || NeedsBrackets(node))
            return;
        if (node is not Property && !(classes && node is MethodDefinition or PropertyDefinition))
            return;
        Token open = node.Key.FindBefore("["), close = node.Key.FindAfter("]");
        var bare = Adjacency.SpaceBefore(open, node.Key.Text) + node.Key.Text;
        context.Report(node, "unnecessarilyComputedProperty", $"Remove the brackets around the key {node.Key.Text}.")
            .WithFix(open.HasCommentsUntil(close) ? null : Fix.Replace(open.Through(close), bare));
    });

    // These names mean something else without brackets.
    private static bool NeedsBrackets(KeyedMember node) => node.StaticName switch
    {
        "__proto__" => node.Parent is ObjectExpression,
        "constructor" => node is PropertyDefinition or MethodDefinition { Static: false },
        "prototype" => node is ClassMember { Static: true },
        _ => false,
    };
}
