namespace Lint.Semantics;

/// <summary>A quick look at the syntax that spares most functions a code path.</summary>
internal static class DeadCode
{
    /// <summary>The roots of the code paths that may have unreachable code. The others have none.</summary>
    public static HashSet<Node> FindCandidates(SyntaxTree tree)
    {
        var roots = new HashSet<Node>();
        foreach (var node in tree.Nodes)
        {
            var stops = node.NodeKind switch
            {
                NodeKind.ReturnStatement or NodeKind.ThrowStatement or NodeKind.BreakStatement or NodeKind.ContinueStatement => true,
                NodeKind.WhileStatement or NodeKind.DoWhileStatement or NodeKind.ForStatement =>
                    node is WhileStatement { Test: Literal } or DoWhileStatement { Test: Literal } or ForStatement { Test: null or Literal },
                _ => false,
            };
            if (stops && MayCutOffCode(node))
                roots.Add(RootOf(node));
        }
        return roots;
    }

    /// <summary>The function, static block or program that a statement belongs to.</summary>
    public static Node RootOf(Node statement)
    {
        while (statement is not (Function or StaticBlock or Program))
            statement = statement.Parent!;
        return statement;
    }

    private static bool MayCutOffCode(Node stop)
    {
        for (var node = stop; node.Parent is { } parent; node = parent)
        {
            switch (parent)
            {
                case StatementList list when list.Body[^1] != node:
                case SwitchCase clause when clause.Consequent[^1] != node:
                case TryStatement or DoWhileStatement or ForStatement { Update: not null }:
                    return true;
                case IfStatement choice when choice.Alternate != node:
                case SwitchStatement cases when cases.Cases[^1] != node || stop is BreakStatement { Label: null }:
                case Function or Loop or StaticBlock:
                    return false;
            }
        }
        return false;
    }
}
