namespace Lint.Syntax;

/// <summary>A parsed file. One thread uses it at a time.</summary>
internal sealed class SyntaxTree
{
    /// <summary>Analyses recurse over the tree, and a lint thread's stack has room for this many levels.</summary>
    public const int MaxDepth = 100_000;

    [ThreadStatic]
    private static NodeStack? linked;

    /// <summary>Links the nodes to their parents and to the tree.</summary>
    /// <param name="tokens">Tokens and comments, in order.</param>
    /// <exception cref="SyntaxException">The tree is deeper than <see cref="MaxDepth"/>.</exception>
    public SyntaxTree(SourceText source, ParserOptions options, Program root, ReadOnlySpan<RawToken> tokens)
    {
        Source = source;
        Text = source.Text;
        Options = options;
        Root = root;
        Tokens = new(this, tokens);
        Nodes = Link(root);
        if (Nodes.Length > MaxDepth)
            CheckDepth();
    }

    public SourceText Source { get; }

    public string Text { get; }

    public ParserOptions Options { get; }

    public Program Root { get; }

    /// <summary>All nodes in the order of a visit, parents first.</summary>
    public Node[] Nodes { get; }

    public TokenList Tokens { get; }

    /// <summary>What rules have worked out about nodes, and keep for as long as the tree lives.</summary>
    public Dictionary<object, object?> Facts => field ??= [];

    public Token[] Comments => Tokens.Comments;

    public bool HasComments(int start, int end) =>
        Tokens.CommentIndexAt(start) is var index && index < Comments.Length && Comments[index].End <= end;

    /// <summary>For each node, the index of the first node after its subtree.</summary>
    public int[] SubtreeEnds => field ??= FindSubtreeEnds();

    public ArraySegment<Node> SubtreeOf(Node node) => new(Nodes, node.Index, SubtreeEnds[node.Index] - node.Index);

    /// <summary>The deepest node that covers an offset.</summary>
    public Node? NodeAt(int offset)
    {
        if (!Root.Span.Contains(offset))
            return null;
        var ends = SubtreeEnds;
        Node found = Root;
        for (var index = 1; index < ends[found.Index];)
        {
            if (Nodes[index].Span.Contains(offset))
                found = Nodes[index++];
            else
                index = ends[index];
        }
        return found;
    }

    private Node[] Link(Program root)
    {
        var nodes = linked ??= new NodeStack();
        var pending = new NodeStack();
        pending.Push(root);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            node.Tree = this;
            node.Index = nodes.Count;
            nodes.Push(node);
            pending.Adopter = node;
            node.PushChildren(pending);
        }
        return nodes.TakeAll();
    }

    private int[] FindSubtreeEnds()
    {
        var ends = new int[Nodes.Length];
        for (var index = Nodes.Length - 1; index >= 0; index--)
        {
            if (ends[index] == 0)
                ends[index] = index + 1;
            if (Nodes[index].Parent is { } parent && ends[parent.Index] == 0)
                ends[parent.Index] = ends[index];
        }
        return ends;
    }

    private void CheckDepth()
    {
        var depths = new int[Nodes.Length];
        foreach (var node in Nodes)
        {
            if (node.Parent is { } parent && (depths[node.Index] = depths[parent.Index] + 1) > MaxDepth)
                throw SyntaxException.TooDeep(node.Start);
        }
    }
}
