namespace Lint.Rules.Core;

[Rule("callback-return", RuleType.Suggestion,
    "Requires a return after calling a callback, so that it is not called twice.")]
[Deprecated("n/callback-return")]
[Option("[\"callback\", \"cb\", \"next\"]", "The names of callbacks.")]
[Example("function run(cb) { if (failed) { cb(error); } cb(); }",
    "function run(cb) { if (failed) { return cb(error); } cb(); }")]
internal sealed class CallbackReturn(RuleOptions options) : Rule
{
    private readonly string[] names = options[0].Strings("callback", "cb", "next");

    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        if (!IsPath(node.Callee) || !names.Contains(node.Callee.Text) || node.Enclosing<Function>() is null)
            return;
        if (!IsLast(node))
            context.Report(node, "missingReturn", $"Return after calling '{node.Callee.Text}'.");
    });

    private static bool IsPath(Node node) =>
        node is Identifier || (node is MemberExpression member && IsPath(member.Object));

    private static bool IsLast(CallExpression call)
    {
        var nearest =
            call.Ancestors.First(each => each is BlockStatement or ReturnStatement or ArrowFunctionExpression);
        if (nearest is not BlockStatement { Body: var body })
            return true;
        var endsFunction = nearest.Parent is Function && IsJustCall(body[^1], call);
        return endsFunction || (body is [.., var before, ReturnStatement] && IsJustCall(before, call));
    }

    /// <summary>Whether a statement is <c>done()</c> or <c>done &amp;&amp; done()</c>.</summary>
    private static bool IsJustCall(Node statement, Node call)
    {
        var value = (statement as ExpressionStatement)?.Expression;
        return call == (value is BinaryExpression or LogicalExpression ? ((InfixExpression)value).Right : value);
    }
}
