namespace Lint.Rules.Core;

[Rule("no-async-promise-executor", RuleType.Problem,
    "Reports an async function passed to new Promise, whose errors would be lost.", Recommended = true)]
[Example("new Promise(async resolve => resolve(await load()));", "new Promise(resolve => load().then(resolve));")]
internal sealed class NoAsyncPromiseExecutor : Rule
{
    public override void Register(RuleContext context) => context.On<NewExpression>(node =>
    {
        if (node.Arguments is [Function { Async: true } executor, ..] && context.Scopes.IsGlobal(node.Callee, "Promise"))
            context.Report(executor.FirstToken, "async",
                "An error in an async executor does not reject the promise; remove 'async'.");
    });
}
