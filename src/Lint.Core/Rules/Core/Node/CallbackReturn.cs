namespace Lint.Rules.Core;

[Rule("callback-return", RuleType.Suggestion, "Requires a return after calling a callback, so that it is not called twice.")]
[Deprecated("n/callback-return")]
[Option("[\"callback\", \"cb\", \"next\"]", "The names of callbacks.")]
[Example("function run(cb) { if (failed) { cb(error); } cb(); }", "function run(cb) { if (failed) { return cb(error); } cb(); }")]
internal sealed class CallbackReturn(RuleOptions options) : Rule
{
    private readonly string[] names = options[0].Strings("callback", "cb", "next");

    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        if (!IsPath(node.Callee) || !names.Contains(node.Callee.Text) || node.Enclosing<Function>() is null)
            return;
        var nearest = node.Ancestors.First(outer => outer is BlockStatement or ReturnStatement or ArrowFunctionExpression);
        var isLast = nearest is not BlockStatement { Body: var body }
            || (nearest.Parent is Function && IsJustCall(body[^1], node)) || (body is [.., var before, ReturnStatement] && IsJustCall(before, node));
        if (!isLast)
            context.Report(node, "missingReturn", $"Return after calling '{node.Callee.Text}'.");
    });

    private static bool IsPath(Node node) => node is Identifier || (node is MemberExpression member && IsPath(member.Object));

    private static bool IsJustCall(Node statement, Node call) =>
        statement is ExpressionStatement { Expression: var value } && (value == call || (value is BinaryExpression or LogicalExpression && ((InfixExpression)value).Right == call));
}
