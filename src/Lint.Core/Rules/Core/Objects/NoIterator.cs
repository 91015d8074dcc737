namespace Lint.Rules.Core;

[Rule("no-iterator", RuleType.Suggestion, "Reports the __iterator__ property, which no current engine knows.")]
[Example("list.__iterator__ = walk;", "list[Symbol.iterator] = walk;")]
internal sealed class NoIterator : Rule
{
    public override void Register(RuleContext context) => context.On<MemberExpression>(node =>
    {
        if (node.StaticName == "__iterator__")
            context.Report(node, "noIterator", "Use Symbol.iterator in place of '__iterator__'.");
    });
}
