namespace Lint.Rules.Core;

[Rule("no-await-in-loop", RuleType.Problem, "Reports awaiting inside a loop, which runs the steps one after another.")]
[Example("for (const url of urls) await load(url);", "await Promise.all(urls.map(load));")]
internal sealed class NoAwaitInLoop : Rule
{
    private static readonly NodeKind[] Kinds =
        [NodeKind.AwaitExpression, NodeKind.ForOfStatement, NodeKind.VariableDeclaration];

    public override void Register(RuleContext context) => context.On(Kinds, node =>
    {
        const string Message = "Each pass of the loop waits here. Start the work first, and await it together.";
        var waits =
            node is AwaitExpression or ForOfStatement { Await: true } or VariableDeclaration { Kind: "await using" };
        if (waits && IsRepeated(node))
            context.Report(node, "unexpectedAwait", Message);
    });

    private static bool IsRepeated(Node node) => node.Parent switch
    {
        null or Function or ForOfStatement { Await: true } => false,
        ForStatement loop when loop.Init != node => true,
        ForEachLoop loop when loop.Body == node || node is VariableDeclaration { Kind: "await using" } => true,
        WhileStatement or DoWhileStatement => true,
        var parent => IsRepeated(parent),
    };
}
