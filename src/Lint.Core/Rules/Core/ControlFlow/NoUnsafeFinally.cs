namespace Lint.Rules.Core;

[Rule("no-unsafe-finally", RuleType.Problem,
    "Reports jumps out of a finally block, which discard the result or error of try and catch.", Recommended = true)]
[Example("function read() {\n  try { return load(); } finally { return null; }\n}",
    "function read() {\n  try { return load(); } finally { close(); }\n}")]
internal sealed class NoUnsafeFinally : Rule
{
    public override void Register(RuleContext context) => context.On<TryStatement>(node =>
    {
        foreach (var inner in node.Finalizer?.Subtree ?? ArraySegment<Node>.Empty)
        {
            if (inner is ReturnStatement or ThrowStatement or Jump && FirstFinallyLeft(inner) == node.Finalizer)
                context.Report(inner, "unsafeUsage",
                    $"'{inner.FirstToken.Text}' in 'finally' discards what 'try' or 'catch' returned or threw. "
                    + "Move it out.");
        }
    });

    private static Node? FirstFinallyLeft(Node statement)
    {
        foreach (var node in statement.Ancestors)
        {
            if (node is Function or Class || (node, statement) is (Loop, ContinueStatement { Label: null })
                or (Loop or SwitchStatement, BreakStatement { Label: null })
                || (node is LabeledStatement labeled && labeled.Label.Name == (statement as Jump)?.Label?.Name))
                break;
            if (node == (node.Parent as TryStatement)?.Finalizer)
                return node;
        }
        return null;
    }
}
