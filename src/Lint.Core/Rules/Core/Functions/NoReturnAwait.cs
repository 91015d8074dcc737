namespace Lint.Rules.Core;

[Rule("no-return-await", RuleType.Suggestion, "Reports awaiting a value only to return it.", HasSuggestions = true)]
[Deprecated]
[Example("async function load() { return await fetch(url); }", "async function load() { return fetch(url); }")]
internal sealed class NoReturnAwait : Rule
{
    public override void Register(RuleContext context) => context.On<AwaitExpression>(node =>
    {
        if (!IsReturned(node) || IsGuarded(node))
            return;
        var keyword = node.FirstToken;
        context.Report(node, "redundantUseOfAwait", "The function's promise waits for this value anyway; remove 'await'.").Suggest(
            "removeAwait", "Remove 'await'.", keyword.OnSameLine(keyword.TokenAfter) ? Fix.Remove(keyword.Start, keyword.End + (context.Text[keyword.End] == ' ' ? 1 : 0)) : null);
    });

    private static bool IsReturned(Node node) => node.Parent switch
    {
        ArrowFunctionExpression or ReturnStatement => true,
        ConditionalExpression parent => parent.Test != node && IsReturned(parent),
        LogicalExpression parent => parent.Right == node && IsReturned(parent),
        SequenceExpression parent => parent.Expressions[^1] == node && IsReturned(parent),
        _ => false,
    };

    private static bool IsGuarded(Node node) => node.Ancestors.TakeWhile(outer => outer is not Function)
        .Any(outer => outer.Parent is TryStatement statement && (outer == statement.Block || (outer == statement.Handler && statement.Finalizer is not null)));
}
