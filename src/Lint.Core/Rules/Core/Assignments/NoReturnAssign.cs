namespace Lint.Rules.Core;

[Rule("no-return-assign", RuleType.Suggestion, "Reports an assignment in a returned value.")]
[Option("\"except-parens\" | \"always\"", "Whether parentheses mark the assignment as meant.")]
[Example("function isEmpty() { return size = 0; }", "function isEmpty() { return size === 0; }")]
internal sealed class NoReturnAssign(RuleOptions options) : Rule
{
    private readonly bool always = options[0].OneOf("except-parens", "always") == "always";

    public override void Register(RuleContext context) => context.On<AssignmentExpression>(node =>
    {
        const string Message = "This returns an assignment. Compare with '===', or assign first.";
        Node value = node;
        while (!EndsExpression(value.Parent))
            value = value.Parent!;
        var isReturned = value.Parent is ReturnStatement || (value.Parent as ArrowFunctionExpression)?.Body == value;
        if (isReturned && (always || !node.IsBetweenParens))
            context.Report(value.Parent!, value.Parent is ReturnStatement ? "returnAssignment" : "arrowAssignment", Message);
    });

    private static bool EndsExpression(Node? outer) =>
        outer is null or FunctionExpression or ArrowFunctionExpression or ClassExpression
        || outer.Type.EndsWith("Statement", StringComparison.Ordinal);
}
