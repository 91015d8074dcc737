namespace Lint.Rules.Core;

[Rule("no-return-assign", RuleType.Suggestion, "Reports an assignment in a returned value.")]
[Option("\"except-parens\" | \"always\"", "Whether parentheses mark the assignment as meant.")]
[Example("function isEmpty() { return size = 0; }", "function isEmpty() { return size === 0; }")]
internal sealed class NoReturnAssign(RuleOptions options) : Rule
{
    private readonly bool always = options[0].OneOf("except-parens", "always") == "always";

    public override void Register(RuleContext context) => context.On<AssignmentExpression>(node =>
    {
        Node inner = node;
        while (inner.Parent is not (null or FunctionExpression or ArrowFunctionExpression or ClassExpression) && !inner.Parent.Type.EndsWith("Statement", StringComparison.Ordinal))
            inner = inner.Parent;
        if ((inner.Parent is ReturnStatement || (inner.Parent as ArrowFunctionExpression)?.Body == inner) && (always || !node.IsBetweenParens))
            context.Report(inner.Parent!, inner.Parent is ReturnStatement ? "returnAssignment" : "arrowAssignment", "This returns an assignment. Compare with '===', or assign first.");
    });
}
