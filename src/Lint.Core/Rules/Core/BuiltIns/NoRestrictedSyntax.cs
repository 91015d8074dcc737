namespace Lint.Rules.Core;

[Rule("no-restricted-syntax", RuleType.Suggestion, "Reports the syntax that your selectors match.")]
[Option("\"selector\" | { selector, message }, ...", "The selectors, each with an optional message.")]
[Example("for (const key in user) show(key);", "for (const key of Object.keys(user)) show(key);",
    Options = "'ForInStatement'")]
internal sealed class NoRestrictedSyntax : Rule
{
    private readonly List<(Selector Selector, string Message)> restrictions = [];

    public NoRestrictedSyntax(RuleOptions options)
    {
        foreach (var entry in options.All)
        {
            var text = (entry.IsObject ? entry["selector"] : entry).RequiredString();
            var custom = entry.Maybe("message").StringOrNull();
            var message = custom is { Length: > 0 } ? custom : $"The config forbids '{text}'. Write this another way.";
            restrictions.RemoveAll(earlier => earlier.Selector.Text == text);
            try
            {
                restrictions.Add((Selector.Parse(text), message));
            }
            catch (SelectorException error)
            {
                throw entry.Error($"is not usable. {error.Message.TrimEnd('.')}");
            }
        }
        restrictions.Sort((left, right) => Selector.CompareSpecificity(left.Selector, right.Selector));
    }

    public override void Register(RuleContext context)
    {
        foreach (var (selector, message) in restrictions)
        {
            if (selector.IsExit)
                context.OnExit<Node>(Check);
            else
                context.On<Node>(Check);

            void Check(Node node)
            {
                var mayMatch = selector.NodeTypes?.Contains(node.Type) != false;
                if (mayMatch && selector.Matches(node, NodeSelectorTree.Instance))
                    context.Report(node, "restrictedSyntax", message);
            }
        }
    }
}
