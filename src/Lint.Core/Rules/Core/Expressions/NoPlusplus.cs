namespace Lint.Rules.Core;

[Rule("no-plusplus", RuleType.Suggestion, "Reports ++ and --.")]
[Option("allowForLoopAfterthoughts: false", "Allows them in the last part of a for loop's head.")]
[Example("count++;", "count += 1;")]
internal sealed class NoPlusplus(RuleOptions options) : Rule
{
    private readonly bool allowsInLoops = options["allowForLoopAfterthoughts"].Bool();

    public override void Register(RuleContext context) => context.On<UpdateExpression>(node =>
    {
        if (!allowsInLoops || !IsLoopUpdate(node))
            context.Report(node, "unexpectedUnaryOp", $"Use '{node.Operator[0]}= 1' in place of '{node.Operator}'.");
    });

    private static bool IsLoopUpdate(Node node) =>
        node.Parent is SequenceExpression ? IsLoopUpdate(node.Parent) : (node.Parent as ForStatement)?.Update == node;
}
