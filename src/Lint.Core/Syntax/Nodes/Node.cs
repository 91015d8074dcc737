namespace Lint.Syntax;

/// <summary>
/// A node of an ESTree or typescript-estree tree. A partial class that derives from this declares a node type: its public
/// properties are the ESTree fields, and children are visited in the order of their declaration, base class first.
/// </summary>
internal abstract class Node : SyntaxElement, INodeType
{
    static NodeKindRange INodeType.Kinds => new(0, NodeKind.ForeignNode);

    /// <summary>Null only for the root.</summary>
    public Node? Parent { get; set; }

    /// <summary>The place in <see cref="SyntaxTree.Nodes"/>.</summary>
    public int Index { get; set; }

    /// <summary>For the parser alone. Rules ask the tokens, which trees from other parsers have too.</summary>
    public bool InParens { get; set; }

    /// <summary>Stored, since every walk asks for it, and precompiled code is slow at virtual calls.</summary>
    public NodeKind NodeKind { get; protected init; } = NodeKind.ForeignNode;

    /// <summary>ESTree's <c>type</c>.</summary>
    public abstract string Type { get; }

    public abstract NodeField[] Fields { get; }

    /// <summary>The parent, its parent, and so on.</summary>
    public IEnumerable<Node> Ancestors
    {
        get
        {
            for (var node = Parent; node is not null; node = node.Parent)
                yield return node;
        }
    }

    public IReadOnlyList<Node> ChildNodes
    {
        get
        {
            var stack = new NodeStack();
            PushChildren(stack);
            var children = new Node[stack.Count];
            for (var i = 0; i < children.Length; i++)
                children[i] = stack.Pop();
            return children;
        }
    }

    /// <summary>This node and all below it, parents first.</summary>
    public ArraySegment<Node> Subtree => Tree.SubtreeOf(this);

    /// <summary>The nearest ancestor of a type.</summary>
    public T? Enclosing<T>() where T : Node
    {
        var node = Parent;
        while (node is not (null or T))
            node = node.Parent;
        return (T?)node;
    }

    /// <summary>
    /// Reads the field at a place in <see cref="Fields"/>: null, a bool, double, string, node or array of nodes.
    /// </summary>
    public abstract object? GetField(int index);

    /// <summary>
    /// Sets a field, unless the value does not fit it. A list is given as an array of <see cref="Node"/>.
    /// </summary>
    public abstract bool TrySetField(int index, object? value);

    /// <summary>Pushes the last child first, so that they come off in the order of a visit.</summary>
    public abstract void PushChildren(NodeStack stack);

    public override string ToString() => $"{Type} {Start}..{End}";

    protected static T[]? ListOf<T>(object? value) where T : Node?
    {
        if (value is not Node?[] nodes || !Array.TrueForAll(nodes, node => node is null or T))
            return null;
        return Array.ConvertAll(nodes, node => (T)node!);
    }
}

/// <summary>Kinds are numbered so that all the classes below one base class form a range.</summary>
internal readonly record struct NodeKindRange(NodeKind First, NodeKind Last);

internal interface INodeType
{
    static abstract NodeKindRange Kinds { get; }
}

internal enum FieldShape { Value, Child, Children }

internal sealed record NodeField(string Name, FieldShape Shape, bool TypeScriptOnly);

/// <summary>Marks a field of a JavaScript node that only typescript-estree has.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TypeScriptOnlyAttribute : Attribute;
