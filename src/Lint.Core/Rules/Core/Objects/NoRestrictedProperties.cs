namespace Lint.Rules.Core;

[Rule("no-restricted-properties", RuleType.Suggestion, "Reports the properties that the config lists.")]
[Option("{ object, property, message }, ...", "Each entry names an object, a property or both, and may say why.")]
[Option("allowObjects, allowProperties", "Exceptions to an entry that names only a property or only an object.")]
[Example("document.write(html);", "container.append(node);", Options = "{ object: 'document', property: 'write' }")]
internal sealed class NoRestrictedProperties : Rule
{
    private readonly Dictionary<(string? Owner, string? Property), Entry> entries = [];

    public NoRestrictedProperties(RuleOptions options)
    {
        foreach (var entry in options.Unique().All)
        {
            entry.NotBoth("object", "allowObjects").NotBoth("property", "allowProperties");
            var key = (entry["object"].StringOrNull(), entry["property"].StringOrNull());
            if (key == default)
                throw entry.Error("needs 'object' or 'property'");
            HashSet<string> allowed = [.. entry["allowObjects"].Set(), .. entry["allowProperties"].Set()];
            entries[key] = new(entry["message"].StringOrNull(), allowed);
        }
    }

    public override void Register(RuleContext context)
    {
        if (entries.Count == 0)
            return;
        context.On<MemberExpression>(node => Check(context, node, node.Object, node.StaticName));
        context.On<ObjectPattern>(node =>
        {
            var source = node.Parent switch
            {
                VariableDeclarator parent => parent.Init,
                AssignmentExpression parent => parent.Right,
                AssignmentPattern parent => parent.Right,
                _ => null,
            };
            foreach (var property in node.Properties)
                Check(context, node, source, property.StaticName);
        });
    }

    private void Check(RuleContext context, Node node, Node? source, string? property)
    {
        if (property is null)
            return;
        var owner = (source as Identifier)?.Name;
        if (owner is not null && ForOwner(owner, property) is { } entry && !entry.Allowed.Contains(property))
            context.Report(node, "restrictedObjectProperty", entry.Explain($"{owner}.{property}", "these properties"));
        else if (entries.TryGetValue((null, property), out entry) && !entry.Allowed.Contains(owner ?? ""))
            context.Report(node, "restrictedProperty", entry.Explain(property, "it on"));
    }

    private Entry? ForOwner(string owner, string property) =>
        entries.GetValueOrDefault((owner, property)) ?? entries.GetValueOrDefault((owner, null));

    private sealed record Entry(string? Message, HashSet<string> Allowed)
    {
        public string Explain(string name, string allowedKind)
        {
            var exceptions = Allowed.Count > 0 ? $" It allows {allowedKind}: {string.Join(", ", Allowed)}." : "";
            return $"The config forbids '{name}'.{exceptions} {Message}".TrimEnd();
        }
    }
}
