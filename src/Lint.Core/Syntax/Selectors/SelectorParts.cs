namespace Lint.Syntax;

/// <summary>
/// The part of a tree that a match may look at. Inside <c>:has()</c> nothing above the tested node is visible.
/// </summary>
internal readonly record struct SelectorScope(SelectorTree Tree, object? Top)
{
    public object? ParentOf(object node) => ReferenceEquals(node, Top) ? null : Tree.ParentOf(node);

    /// <summary>Finds the list that holds the node. Returns its index there, or -1.</summary>
    public int Locate(object node, out IReadOnlyList<object?> siblings)
    {
        siblings = (ReferenceEquals(node, Top) ? null : Tree.ListHolding(node)) ?? [];
        for (var i = 0; i < siblings.Count; i++)
        {
            if (ReferenceEquals(siblings[i], node))
                return i;
        }
        return -1;
    }
}

internal abstract class SelectorPart
{
    /// <summary>Marked with <c>!</c>, which makes a sibling combinator match its left side too.</summary>
    public bool IsSubject { get; set; }

    public abstract bool Matches(object node, SelectorScope scope);

    public virtual IEnumerable<string>? NodeTypes() => null;
}

internal sealed class WildcardSelector : SelectorPart
{
    public override bool Matches(object node, SelectorScope scope) => true;
}

/// <summary>The node that <c>:has()</c> tests, as the left side of <c>:has(&gt; a)</c>.</summary>
internal sealed class TestedNodeSelector : SelectorPart
{
    public override bool Matches(object node, SelectorScope scope) => scope.ParentOf(node) is null;
}

internal sealed class TypeSelector(string type) : SelectorPart
{
    public override bool Matches(object node, SelectorScope scope) =>
        type.Equals(scope.Tree.TypeOf(node), StringComparison.OrdinalIgnoreCase);

    public override IEnumerable<string> NodeTypes() => [type];
}

internal sealed class ClassSelector(string name) : SelectorPart
{
    public override bool Matches(object node, SelectorScope scope) => scope.Tree.IsInClass(node, name);

    public override IEnumerable<string>? NodeTypes() =>
        name == "function" ? ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"] : null;
}

internal sealed class AllOfSelector(SelectorPart[] parts) : SelectorPart
{
    public override bool Matches(object node, SelectorScope scope)
    {
        foreach (var part in parts)
        {
            if (!part.Matches(node, scope))
                return false;
        }
        return true;
    }

    public override IEnumerable<string>? NodeTypes() =>
        parts.Select(part => part.NodeTypes()).Aggregate((left, right) => left is null || right is null ? left ?? right : left.Intersect(right));
}

internal sealed class AnyOfSelector(SelectorPart[] parts) : SelectorPart
{
    public override bool Matches(object node, SelectorScope scope)
    {
        foreach (var part in parts)
        {
            if (part.Matches(node, scope))
                return true;
        }
        return false;
    }

    public override IEnumerable<string>? NodeTypes() =>
        parts.Select(part => part.NodeTypes()).Aggregate((left, right) => left is null || right is null ? null : left.Concat(right));
}

internal sealed class NotSelector(SelectorPart inner) : SelectorPart
{
    public override bool Matches(object node, SelectorScope scope) => !inner.Matches(node, scope);
}

internal sealed class HasSelector(SelectorPart inner) : SelectorPart
{
    public override bool Matches(object node, SelectorScope scope)
    {
        var pending = new Stack<object>();
        pending.Push(node);
        while (pending.TryPop(out var candidate))
        {
            if (inner.Matches(candidate, scope with { Top = node }))
                return true;
            foreach (var child in scope.Tree.ChildrenOf(candidate))
                pending.Push(child);
        }
        return false;
    }
}

/// <summary><c>.a.b</c>: the node is at that path from one of its ancestors.</summary>
internal sealed class FieldSelector(string[] path) : SelectorPart
{
    public override bool Matches(object node, SelectorScope scope)
    {
        var owner = node;
        for (var i = 0; i < path.Length && owner is not null; i++)
            owner = scope.ParentOf(owner);
        return Leads(owner, 0, node, scope.Tree);
    }

    private bool Leads(object? value, int step, object node, SelectorTree tree) => value switch
    {
        IReadOnlyList<object?> items => items.Any(item => Leads(item, step, node, tree)),
        _ when step == path.Length => ReferenceEquals(value, node),
        _ => Leads(AttributeSelector.Read(value, path[step], tree), step + 1, node, tree),
    };
}

/// <summary>A 1-based position in a list of children, from the end if negative.</summary>
internal sealed class PositionSelector(int position) : SelectorPart
{
    public override bool Matches(object node, SelectorScope scope) =>
        scope.Locate(node, out var siblings) is >= 0 and var index && index == (position < 0 ? siblings.Count + position : position - 1);
}

internal sealed class CombinedSelector(SelectorPart left, char combinator, SelectorPart right) : SelectorPart
{
    public override bool Matches(object node, SelectorScope scope)
    {
        if (combinator is '~' or '+')
        {
            return (right.Matches(node, scope) && HasSibling(node, scope, left, -1))
                || ((combinator == '~' ? left : right).IsSubject && left.Matches(node, scope) && HasSibling(node, scope, right, 1));
        }
        if (!right.Matches(node, scope))
            return false;
        for (var ancestor = scope.ParentOf(node); ancestor is not null; ancestor = combinator == '>' ? null : scope.ParentOf(ancestor))
        {
            if (left.Matches(ancestor, scope))
                return true;
        }
        return false;
    }

    public override IEnumerable<string>? NodeTypes() => right.NodeTypes();

    private bool HasSibling(object node, SelectorScope scope, SelectorPart wanted, int direction)
    {
        for (var i = scope.Locate(node, out var siblings) + direction; i >= 0 && i < siblings.Count; i += direction)
        {
            if (siblings[i] is { } sibling && wanted.Matches(sibling, scope))
                return true;
            if (combinator == '+')
                break;
        }
        return false;
    }
}
