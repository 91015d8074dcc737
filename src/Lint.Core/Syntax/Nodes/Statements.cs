namespace Lint.Syntax;

/// <summary>A node that holds statements.</summary>
internal abstract partial class StatementList : Node
{
    public Node[] Body { get; set; } = [];
}

internal sealed partial class Program : StatementList
{
    public string SourceType { get; set; } = "module";
}

internal sealed partial class BlockStatement : StatementList;

internal sealed partial class ExpressionStatement : Node
{
    public Node Expression { get; set; } = null!;
    public string? Directive { get; set; }
}

internal sealed partial class EmptyStatement : Node;

internal sealed partial class DebuggerStatement : Node;

internal sealed partial class VariableDeclaration : Node
{
    public VariableDeclarator[] Declarations { get; set; } = [];
    public string Kind { get; set; } = "var";
    [TypeScriptOnly] public bool Declare { get; set; }
}

internal sealed partial class VariableDeclarator : Node
{
    public Node Id { get; set; } = null!;
    public Node? Init { get; set; }
    [TypeScriptOnly] public bool Definite { get; set; }
}

internal sealed partial class IfStatement : Node
{
    public Node Test { get; set; } = null!;
    public Node Consequent { get; set; } = null!;
    public Node? Alternate { get; set; }
}

internal sealed partial class SwitchStatement : Node
{
    public Node Discriminant { get; set; } = null!;
    public SwitchCase[] Cases { get; set; } = [];
}

internal sealed partial class SwitchCase : Node
{
    public Node? Test { get; set; }
    public Node[] Consequent { get; set; } = [];
}

internal abstract partial class Loop : Node
{
    public abstract Node Body { get; set; }
}

internal sealed partial class WhileStatement : Loop
{
    public Node Test { get; set; } = null!;
    public override Node Body { get; set; } = null!;
}

internal sealed partial class DoWhileStatement : Loop
{
    public override Node Body { get; set; } = null!;
    public Node Test { get; set; } = null!;
}

internal sealed partial class ForStatement : Loop
{
    public Node? Init { get; set; }
    public Node? Test { get; set; }
    public Node? Update { get; set; }
    public override Node Body { get; set; } = null!;
}

internal abstract partial class ForEachLoop : Loop
{
    public Node Left { get; set; } = null!;
    public Node Right { get; set; } = null!;
    public override Node Body { get; set; } = null!;
}

internal sealed partial class ForInStatement : ForEachLoop;

internal sealed partial class ForOfStatement : ForEachLoop
{
    public bool Await { get; set; }
}

internal abstract partial class Jump : Node
{
    public Identifier? Label { get; set; }
}

internal sealed partial class BreakStatement : Jump;

internal sealed partial class ContinueStatement : Jump;

internal sealed partial class ReturnStatement : Node
{
    public Node? Argument { get; set; }
}

internal sealed partial class ThrowStatement : Node
{
    public Node Argument { get; set; } = null!;
}

internal sealed partial class TryStatement : Node
{
    public BlockStatement Block { get; set; } = null!;
    public CatchClause? Handler { get; set; }
    public BlockStatement? Finalizer { get; set; }
}

internal sealed partial class CatchClause : Node
{
    public Node? Param { get; set; }
    public BlockStatement Body { get; set; } = null!;
}

internal sealed partial class LabeledStatement : Node
{
    public Identifier Label { get; set; } = null!;
    public Node Body { get; set; } = null!;
}

internal sealed partial class WithStatement : Node
{
    public Node Object { get; set; } = null!;
    public Node Body { get; set; } = null!;
}
