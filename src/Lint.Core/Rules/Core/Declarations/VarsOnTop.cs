namespace Lint.Rules.Core;

[Rule("vars-on-top", RuleType.Suggestion, "Requires var declarations to come first in their function or file.")]
[Example("start(); var timer;", "var timer; start();")]
internal sealed class VarsOnTop : Rule
{
    public override void Register(RuleContext context) => context.On<VariableDeclaration>(node =>
    {
        if (node.Kind != "var")
            return;
        var statement = node.Parent as ExportNamedDeclaration ?? (Node)node;
        var isFirst = (statement != node || statement.Parent is Program or StaticBlock or BlockStatement { Parent: Function }) && statement.Parent!.Statements!
            .SkipWhile(other => statement.Parent is not StaticBlock && other is ImportDeclaration or ExpressionStatement { Expression: StringLiteral })
            .TakeWhile(other => other is VariableDeclaration or ExportNamedDeclaration { Declaration: VariableDeclaration })
            .Contains(statement);
        if (!isFirst)
            context.Report(statement, "top", "Move this 'var' to the top of its function or file, where it takes effect.");
    });
}
