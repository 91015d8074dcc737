namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-restricted-types", RuleType.Suggestion, "Reports the types that you list.",
    Fixable = Fixable.Code, HasSuggestions = true)]
[Option("types: {}", "For each type: true, a message, or { message, fixWith, suggest }.")]
[Example("let user: LegacyUser;", "let user: User;", Options = "{ 'types': { 'LegacyUser': 'Use User.' } }")]
internal sealed class NoRestrictedTypes : Rule
{
    private readonly Dictionary<string, Ban> bans = [];

    public NoRestrictedTypes(RuleOptions options)
    {
        foreach (var entry in options["types"].Entries)
        {
            var isBare = entry.IsBool && entry.Bool();
            var message = isBare ? null : (entry.IsObject ? entry["message"] : entry).StringOrNull();
            var fixWith = entry.Maybe("fixWith").StringOrNull();
            bans[WithoutSpaces(entry.Key)] = new(message, fixWith, entry.Maybe("suggest").Strings());
        }
    }

    public override void Register(RuleContext context)
    {
        if (bans.Count == 0)
            return;
        context.On<TSKeywordType>(node => Check(context, node is TSAnyKeyword ? null : node));
        context.On<TSTupleType>(node => Check(context, node.ElementTypes.Length == 0 ? node : null));
        context.On<TSTypeLiteral>(node => Check(context, node.Members.Length == 0 ? node : null));
        context.On<TSTypeReference>(node => CheckNamed(node, node.TypeName));
        context.On<TSHeritage>(node => CheckNamed(node, node.Expression));

        void CheckNamed(Node node, Node name)
        {
            Check(context, name);
            Check(context, node.End > name.End ? node : null);
        }
    }

    private static string WithoutSpaces(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));

    private void Check(RuleContext context, Node? node)
    {
        if (node is null || WithoutSpaces(node.Text) is not { } name || !bans.TryGetValue(name, out var ban))
            return;
        var advice = ban.Message is null or "" ? "Use another." : ban.Message;
        var finding = context.Report(node, "bannedTypeMessage", $"The config forbids the type '{name}'. {advice}")
            .WithFix(ban.FixWith is null or "" ? null : Fix.Replace(node, ban.FixWith));
        foreach (var replacement in ban.Suggestions)
            finding.Suggest("bannedTypeReplacement", $"Use '{replacement}'.", Fix.Replace(node, replacement));
    }

    private sealed record Ban(string? Message, string? FixWith, string[] Suggestions);
}
