using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lint.Syntax;

/// <summary>
/// The nodes that a walk has yet to visit. Walks do not recurse, since a long chain of operators is a deep tree.
/// </summary>
internal sealed class NodeStack
{
    // An array of structs spares the type check that each store into an array of a class would cost.
    private Slot[] slots = new Slot[64];

    public int Count { get; private set; }

    /// <summary>When set, becomes the parent of each node pushed.</summary>
    public Node? Adopter { get; set; }

    public void Push(Node? node)
    {
        if (node is null)
            return;
        if (Count == slots.Length)
            Array.Resize(ref slots, Count * 2);
        if (Adopter is not null)
            node.Parent = Adopter;
        slots[Count++].Node = node;
    }

    public void PushReversed(Node?[] nodes)
    {
        for (var i = nodes.Length - 1; i >= 0; i--)
            Push(nodes[i]);
    }

    public Node Pop() => slots[--Count].Node;

    /// <summary>Empties the stack, and gives its nodes in the order in which they were pushed.</summary>
    public Node[] TakeAll()
    {
        var used = MemoryMarshal.CreateSpan(ref Unsafe.As<Slot, Node>(ref slots[0]), Count);
        var all = used.ToArray();
        used.Clear();
        Count = 0;
        return all;
    }

    private struct Slot
    {
        public Node Node;
    }
}
