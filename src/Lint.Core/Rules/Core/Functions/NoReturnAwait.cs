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
        var end = context.Text[keyword.End] == ' ' ? keyword.End + 1 : keyword.End;

        // A line break after 'return' would end the statement.
        TextEdit? removal = keyword.OnSameLine(keyword.TokenAfter) ? Fix.Remove(keyword.Start, end) : null;
        context.Report(node, "redundantUseOfAwait",
            "The function's promise waits for this value anyway; remove 'await'.")
            .Suggest("removeAwait", "Remove 'await'.", removal);
    });

    private static bool IsReturned(Node node) => node.Parent switch
    {
        ArrowFunctionExpression or ReturnStatement => true,
        ConditionalExpression parent => parent.Test != node && IsReturned(parent),
        LogicalExpression parent => parent.Right == node && IsReturned(parent),
        SequenceExpression parent => parent.Expressions[^1] == node && IsReturned(parent),
        _ => false,
    };

    private static bool IsGuarded(Node node) =>
        node.Ancestors.TakeWhile(outer => outer is not Function).Any(HasHandler);

    private static bool HasHandler(Node part) => part.Parent is TryStatement statement
        && (part == statement.Block || (part == statement.Handler && statement.Finalizer is not null));
}
