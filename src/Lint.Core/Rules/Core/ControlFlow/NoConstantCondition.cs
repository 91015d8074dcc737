namespace Lint.Rules.Core;

[Rule("no-constant-condition", RuleType.Problem, "Reports conditions that always have the same result.",
    Recommended = true)]
[Option("checkLoops: \"allExceptWhileTrue\" | \"all\" | \"none\"",
    "Which loops to check; true is \"all\" and false is \"none\".")]
[Example("if (mode === 'a' || 'b') start();", "if (mode === 'a' || mode === 'b') start();")]
internal sealed class NoConstantCondition(RuleOptions options) : Rule
{
    private readonly string checkLoops = options["checkLoops"].IsBool
        ? (options["checkLoops"].Bool() ? "all" : "none")
        : options["checkLoops"].OneOf("allExceptWhileTrue", "all", "none");

    public override void Register(RuleContext context)
    {
        context.On<IfStatement>(node => Check(context, node.Test));
        context.On<ConditionalExpression>(node => Check(context, node.Test));
        if (checkLoops == "none")
            return;
        context.On<DoWhileStatement>(node => Check(context, node.Test));
        context.On<ForStatement>(node => Check(context, node.Test));
        context.On<WhileStatement>(node =>
        {
            if (checkLoops == "all" || node.Test is not BooleanLiteral { Value: true })
                Check(context, node.Test);
        });
    }

    private static void Check(RuleContext context, Node? test)
    {
        if (test is null || !Constness.IsConstant(test, context.Scopes, asCondition: true))
            return;
        if (test.Parent is not Loop loop || !Yields(loop))
            context.Report(test, "unexpected", "This condition always has the same result. Correct it or remove it.");
    }

    // An endless loop that yields is a normal generator.
    private static bool Yields(Loop loop) => loop.Subtree.OfType<YieldExpression>()
        .Where(node => DeadCode.RootOf(node) == DeadCode.RootOf(loop))
        .Any(node => (loop as ForStatement)?.Init?.Contains(node) != true);
}
