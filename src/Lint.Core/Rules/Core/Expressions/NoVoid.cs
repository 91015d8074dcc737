namespace Lint.Rules.Core;

[Rule("no-void", RuleType.Suggestion, "Reports the void operator.")]
[Option("allowAsStatement: false", "Allows it at the start of a statement.")]
[Example("const none = void 0;", "const none = undefined;")]
internal sealed class NoVoid(RuleOptions options) : Rule
{
    private readonly bool allowsStatement = options["allowAsStatement"].Bool();

    public override void Register(RuleContext context) => context.On<UnaryExpression>(node =>
    {
        if (node.Operator == "void" && !(allowsStatement && node.Parent is ExpressionStatement))
            context.Report(node, "noVoid", "Use 'undefined' in place of 'void'.");
    });
}
