namespace Lint.Rules.Core;

[Rule("no-buffer-constructor", RuleType.Problem,
    "Reports the Buffer constructor, whose meaning depends on its argument's type.")]
[Deprecated("n/no-deprecated-api")]
[Example("const bytes = new Buffer(size);", "const bytes = Buffer.alloc(size);")]
internal sealed class NoBufferConstructor : Rule
{
    public override void Register(RuleContext context) => context.On<Invocation>(node =>
    {
        if (node.Callee is Identifier { Name: "Buffer" })
            context.Report(node, "deprecated",
                $"Use Buffer.from or Buffer.alloc in place of {(node is NewExpression ? "new " : "")}Buffer().");
    });
}
