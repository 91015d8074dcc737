namespace Lint.Syntax.RegExp;

/// <summary>A part of a regular expression. Offsets count UTF-16 units from the start of the pattern.</summary>
internal abstract class RegExpNode
{
    private List<RegExpNode>? children;

    public int Start { get; init; }

    public int End { get; set; }

    public RegExpNode? Parent { get; private set; }

    public IReadOnlyList<RegExpNode> Children => (IReadOnlyList<RegExpNode>?)children ?? [];

    public void Add(RegExpNode child)
    {
        child.Parent = this;
        (children ??= []).Add(child);
    }

    /// <summary>This node and all below it, in source order.</summary>
    public IEnumerable<RegExpNode> DescendantsAndSelf()
    {
        var pending = new Stack<RegExpNode>();
        pending.Push(this);
        while (pending.TryPop(out var node))
        {
            yield return node;
            for (var i = node.Children.Count - 1; i >= 0; i--)
                pending.Push(node.Children[i]);
        }
    }
}

/// <summary>The root. Its children, like those of groups and lookarounds, are alternatives.</summary>
internal sealed class RegExpPattern : RegExpNode;

internal sealed class RegExpAlternative : RegExpNode;

/// <summary><c>(?:…)</c>, with or without modifiers.</summary>
internal sealed class RegExpGroup : RegExpNode;

internal sealed class RegExpCapturingGroup : RegExpNode
{
    public string? Name { get; init; }
}

internal sealed class RegExpLookaround : RegExpNode
{
    public bool Behind { get; init; }

    public bool Negated { get; init; }
}

/// <summary><c>^</c>, <c>$</c>, <c>\b</c> or <c>\B</c>.</summary>
internal sealed class RegExpBoundary : RegExpNode;

/// <summary>Repeats its only child.</summary>
internal sealed class RegExpQuantifier : RegExpNode
{
    public double Min { get; init; }

    public double Max { get; init; }

    public bool Greedy { get; init; }
}

internal sealed class RegExpCharacter : RegExpNode
{
    /// <summary>A code point with the <c>u</c> or <c>v</c> flag, otherwise a UTF-16 unit.</summary>
    public int Value { get; init; }
}

/// <summary><c>.</c>, an escape such as <c>\d</c>, or a Unicode property.</summary>
internal sealed class RegExpCharacterSet : RegExpNode;

internal sealed class RegExpClass : RegExpNode
{
    public bool Negated { get; init; }
}

internal sealed class RegExpClassRange : RegExpNode
{
    public RegExpCharacter Min => (RegExpCharacter)Children[0];

    public RegExpCharacter Max => (RegExpCharacter)Children[1];
}

/// <summary>Operands joined by <c>&amp;&amp;</c> or by <c>--</c>: the only child of its class.</summary>
internal sealed class RegExpSetOperation : RegExpNode
{
    public bool IsSubtraction { get; init; }
}

/// <summary><c>\q{…}</c>, whose children are alternatives.</summary>
internal sealed class RegExpStringDisjunction : RegExpNode;

internal sealed class RegExpBackreference : RegExpNode
{
    public int Number { get; init; }

    public string? Name { get; init; }

    /// <summary>More than one where alternatives share a group name.</summary>
    public IReadOnlyList<RegExpCapturingGroup> Groups { get; set; } = [];
}
