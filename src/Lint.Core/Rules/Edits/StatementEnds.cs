namespace Lint.Rules;

/// <summary>The places in a tree where a statement or a member ends and other code may follow.</summary>
internal sealed class StatementEnds
{
    private readonly HashSet<int> starts = [];
    private readonly HashSet<int> ends = [];

    private StatementEnds(Program root)
    {
        foreach (var node in root.Subtree)
        {
            foreach (var item in ItemsOf(node) ?? [])
            {
                starts.Add(item.Start);
                AddEnd(item);
            }
            AddEnd((node as IfStatement)?.Consequent ?? (node as DoWhileStatement)?.Body);
        }
    }

    public static StatementEnds Of(SyntaxTree tree) => tree.Root.Once(static root => new StatementEnds(root));

    /// <summary>The statements or members of a node that has a list of them.</summary>
    public static Node[]? ItemsOf(Node node) => node switch
    {
        ClassBody body => body.Body,
        TSInterfaceBody body => body.Body,
        TSTypeLiteral type => type.Members,
        _ => node.Statements,
    };

    public bool EndsAt(int offset) => ends.Contains(offset);

    public bool IsBefore(Token token) => starts.Contains(token.Start) || ends.Contains(token.TokenBefore.End);

    private void AddEnd(Node? statement)
    {
        if (statement is not null && !EndsInEmptyStatement(statement))
            ends.Add(statement.End);
    }

    // A semicolon that is a statement of its own, as in "if (a);", ends nothing that stands before it.
    private static bool EndsInEmptyStatement(Node statement) =>
        statement.Tree.SubtreeOf(statement)[^1] is EmptyStatement empty && empty.End == statement.End;
}
