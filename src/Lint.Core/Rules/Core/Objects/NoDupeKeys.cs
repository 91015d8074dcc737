namespace Lint.Rules.Core;

[Rule("no-dupe-keys", RuleType.Problem, "Reports a key that an object literal already has.", Recommended = true)]
[Example("const box = { width: 1, width: 2 };", "const box = { width: 1, height: 2 };")]
internal sealed class NoDupeKeys : Rule
{
    public override void Register(RuleContext context)
    {
        var keys = new KeySet();
        context.On<ObjectExpression>(node =>
        {
            if (node.Properties.Length < 2)
                return;
            keys.Clear();
            foreach (var member in node.Properties)
            {
                if (member is not Property { StaticName: { } name } property || SetsPrototype(property, name))
                    continue;
                if (!keys.Add(name, property.Kind))
                    context.Report(property.Key, "unexpected",
                        $"This object already has the key '{name}'; rename or remove one.");
            }
        });
    }

    private static bool SetsPrototype(Property property, string name) =>
        name == "__proto__" && property is { Kind: "init", Computed: false, Shorthand: false, Method: false };
}
