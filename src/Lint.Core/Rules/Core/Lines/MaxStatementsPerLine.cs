namespace Lint.Rules.Core;

[Rule("max-statements-per-line", RuleType.Layout, "Limits the number of statements on a line.")]
[Deprecated("@stylistic/max-statements-per-line")]
[Option("max: 1", "The limit.")]
[Example("load(); draw();", "load();\ndraw();")]
internal sealed class MaxStatementsPerLine(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Counted =
    [
        NodeKind.BreakStatement, NodeKind.ClassDeclaration, NodeKind.ContinueStatement, NodeKind.DebuggerStatement,
        NodeKind.DoWhileStatement, NodeKind.ExpressionStatement, NodeKind.ForInStatement, NodeKind.ForOfStatement,
        NodeKind.ForStatement, NodeKind.FunctionDeclaration, NodeKind.IfStatement, NodeKind.ImportDeclaration,
        NodeKind.LabeledStatement, NodeKind.ReturnStatement, NodeKind.SwitchStatement, NodeKind.ThrowStatement,
        NodeKind.TryStatement, NodeKind.VariableDeclaration, NodeKind.WhileStatement, NodeKind.WithStatement,
        NodeKind.ExportNamedDeclaration, NodeKind.ExportDefaultDeclaration, NodeKind.ExportAllDeclaration,
    ];

    private readonly int max = options["max"].Int(1, min: 1);

    public override void Register(RuleContext context)
    {
        var (currentLine, count) = (0, 0);
        Node? firstExtra = null;
        void MoveTo(int line)
        {
            if (firstExtra is not null)
                context.Report(firstExtra, "exceed",
                    $"This line has {count} statements, and the limit is {max}. Break it.");
            (currentLine, count, firstExtra) = (line, 1, null);
        }

        context.On(Counted, node =>
        {
            if (IsPartOfParent(node))
                return;
            if (node.Line != currentLine)
                MoveTo(node.Line);
            else if (++count == max + 1)
                firstExtra = node;
        });
        context.OnExit(Counted, node =>
        {
            if (node.LastTokenBeforeSemicolon.EndLine is var line && line != currentLine)
                MoveTo(line);
        });
        context.OnExit<Program>(_ => MoveTo(0));
    }

    private static bool IsPartOfParent(Node statement) => statement.Parent switch
    {
        IfStatement branch => branch.Alternate != statement,
        var parent => parent is Loop or LabeledStatement or ExportDefaultDeclaration or ExportNamedDeclaration,
    };
}
