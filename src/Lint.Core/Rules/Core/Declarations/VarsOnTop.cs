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
        var isAtTopLevel =
            statement != node || statement.Parent is Program or StaticBlock or BlockStatement { Parent: Function };
        var isFirst = isAtTopLevel && statement.Start < statement.Parent!.Once(static block => LastOnTop(block))?.End;
        if (!isFirst)
            context.Report(statement, "top",
                "Move this 'var' to the top of its function or file, where it takes effect.");
    });

    private static Node? LastOnTop(Node block) => block.Statements!
        .SkipWhile(statement => block is not StaticBlock && IsDirectiveOrImport(statement))
        .TakeWhile(each => each is VariableDeclaration or ExportNamedDeclaration { Declaration: VariableDeclaration })
        .LastOrDefault();

    private static bool IsDirectiveOrImport(Node statement) =>
        statement is ImportDeclaration or ExpressionStatement { Expression: StringLiteral };
}
