namespace Lint.Rules.Core;

[Rule("no-restricted-globals", RuleType.Suggestion, "Reports uses of the globals that you list.")]
[Option("\"name\" | { name, message }, ...", "The globals, each with an optional message.")]
[Option("{ globals, checkGlobalObject: false, globalObjects: [] }",
    "The same list; checkGlobalObject also reports access through globalThis, self, window and globalObjects.")]
[Example("button.onclick = () => log(event);", "button.onclick = event => log(event);", Options = "'event'")]
internal sealed class NoRestrictedGlobals : Rule
{
    private readonly Dictionary<string, string?> restricted = [];
    private readonly HashSet<string> globalObjects = [];

    public NoRestrictedGlobals(RuleOptions options)
    {
        var entries = options.All;
        if (options[0].IsObject && options["globals"].IsSet)
        {
            entries = options["globals"].Unique().Items;
            var extra = options["globalObjects"].Set();
            if (options["checkGlobalObject"].Bool())
                globalObjects = ["globalThis", "self", "window", .. extra];
        }
        foreach (var entry in entries)
        {
            var name = (entry.IsObject ? entry["name"] : entry).RequiredString();
            restricted[name] = entry.Maybe("message").StringOrNull();
        }
    }

    public override void Register(RuleContext context)
    {
        foreach (var reference in context.Scopes.References)
        {
            var node = reference.Identifier;
            if (reference.Resolved is null || reference.IsToBuiltInGlobal)
            {
                if (node.Parent is not (TSTypeReference or TSHeritage or TSTypeQuery or TSQualifiedName))
                    Check(context, node, reference.Name);
            }
            if (reference.Resolved?.Scope.Kind != ScopeKind.Global || !globalObjects.Contains(reference.Name))
                continue;
            while (node.Parent is MemberExpression repeated && repeated.StaticName == reference.Name)
                node = repeated;
            if (node.Parent is MemberExpression { StaticName: { } name } member)
                Check(context, member.Property, name);
        }
    }

    private void Check(RuleContext context, Node node, string name)
    {
        if (!restricted.TryGetValue(name, out var message))
            return;
        if (string.IsNullOrEmpty(message))
            context.Report(node, "defaultMessage", $"The config forbids the global '{name}'. Use something else.");
        else
            context.Report(node, "customMessage", $"The config forbids the global '{name}'. {message}");
    }
}
