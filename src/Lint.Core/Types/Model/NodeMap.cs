using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>Finds the checker's node for one of ours, by where it stands in the text that both have parsed.</summary>
internal sealed class NodeMap
{
    private readonly EncodedTree tree;
    private readonly int[] nodes;
    private readonly int[] fullStarts;
    private readonly int count;

    public NodeMap(EncodedTree tree)
    {
        this.tree = tree;
        nodes = new int[tree.Count];
        fullStarts = new int[tree.Count];
        for (var node = EncodedTree.Root; node < nodes.Length; node++)
        {
            var fullStart = tree.FullStartOf(node);
            var isInOrder = count == 0 || fullStart >= fullStarts[count - 1];
            if (!isInOrder || !tree.IsCode(node))
                continue;
            nodes[count] = node;
            fullStarts[count++] = fullStart;
        }
    }

    /// <summary>A node that the checker's tree lacks, such as a class body, gets the nearest one around it.</summary>
    public int Find(Node node) => node switch
    {
        Program => EncodedTree.Root,
        ChainExpression chain => Find(chain.Expression),
        TSTypeAnnotation annotation => Find(annotation.TypeAnnotation),
        FunctionLike when IsMethodValue(node) => Find(node.Parent!),

        // Our node takes in the type annotation, and the checker's does not.
        Identifier or ObjectPattern or ArrayPattern => Covering(node.Start, node.Start + 1),
        TemplateLiteral or JSXElement => Covering(node.Start, node.End),
        _ when ChildOfSameSpan(node) is { } child => CodeAround(Find(child)),
        _ => Covering(node.Start, node.End),
    };

    private static bool IsMethodValue(Node function) => function.Parent switch
    {
        ClassMethod method => method.Value == function,
        Property property => property.Value == function && (property.Method || property.Kind != "init"),
        _ => false,
    };

    private static Node? ChildOfSameSpan(Node node)
    {
        var all = node.Tree.Nodes;
        var next = node.Index + 1 < all.Length ? all[node.Index + 1] : null;
        return next?.Parent == node && next.Span == node.Span ? next : null;
    }

    private int CodeAround(int node)
    {
        do
            node = tree.ParentOf(node);
        while (node > EncodedTree.Root && !tree.IsCode(node));
        return Math.Max(node, EncodedTree.Root);
    }

    private int Covering(int start, int end)
    {
        var node = LastStartingBy(start);
        while (node != EncodedTree.Root && tree.EndOf(node) < end)
            node = CodeAround(node);
        return node;
    }

    private int LastStartingBy(int offset)
    {
        var (low, high) = (0, count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            if (fullStarts[middle] <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return nodes[low];
    }
}
