namespace Lint.Rules.Core;

[Rule("no-promise-executor-return", RuleType.Problem,
    "Reports promise executors that return a value, which is ignored.", HasSuggestions = true)]
[Option("allowVoid: false", "Allows returning a void expression.")]
[Example("new Promise(resolve => setTimeout(resolve, 100));", "new Promise(resolve => { setTimeout(resolve, 100); });")]
internal sealed class NoPromiseExecutorReturn(RuleOptions options) : Rule
{
    private readonly bool allowVoid = options["allowVoid"].Bool();

    public override void Register(RuleContext context) => context.On<NewExpression>(node =>
    {
        if (node.Arguments is not [Function executor, ..] || !context.Scopes.IsGlobal(node.Callee, "Promise"))
            return;
        foreach (var value in DiscardSuggestions.ValuesOf(executor, allowVoid))
        {
            var isBody = value == executor.Body;
            var finding = context.Report(isBody ? value : value.Parent!, "returnsValue",
                "What a promise executor returns is ignored. Call 'resolve' with the value, or return none.");
            if (allowVoid)
                finding.SuggestVoid(value);

            // As a statement, a function or a class needs a name.
            if (isBody && value is not (FunctionExpression { Id: null } or ClassExpression { Id: null }))
                finding.SuggestBraces((ArrowFunctionExpression)executor);
        }
    });
}
