namespace Lint.Rules.Core;

[Rule("no-promise-executor-return", RuleType.Problem, "Reports promise executors that return a value, which is ignored.", HasSuggestions = true)]
[Option("allowVoid: false", "Allows returning a void expression.")]
[Example("new Promise(resolve => setTimeout(resolve, 100));", "new Promise(resolve => { setTimeout(resolve, 100); });")]
internal sealed class NoPromiseExecutorReturn(RuleOptions options) : Rule
{
    private readonly bool allowVoid = options["allowVoid"].Bool();

    public override void Register(RuleContext context) => context.On<NewExpression>(node =>
    {
        if (node.Arguments is not [Function executor, ..] || !context.Scopes.IsGlobal(node.Callee, "Promise"))
            return;
        foreach (var value in executor.Body is BlockStatement ? executor.OwnReturns.Select(statement => statement.Argument) : [executor.Body])
        {
            if (value is null || (allowVoid && value is UnaryExpression { Operator: "void" }))
                continue;
            var finding = context.Report(value == executor.Body ? value : value.Parent!, "returnsValue", "What a promise executor returns is ignored. Call 'resolve' with the value, or return none.");
            if (allowVoid)
                finding.SuggestVoid(value);
            if (value == executor.Body && value is not (FunctionExpression { Id: null } or ClassExpression { Id: null }))
                finding.SuggestBraces((ArrowFunctionExpression)executor);
        }
    });
}
