namespace Lint.Semantics;

/// <summary>Finds the assignments in one code path whose value no read can see.</summary>
internal sealed class DeadStores : CodePathWalker
{
    private readonly Dictionary<Node, Reference> jsxReferences = [];
    private readonly Dictionary<Variable, List<Access>> accesses = [];

    // The indexes of the variables' uses, sorted.
    private readonly List<int> uses = [];

    public static List<Identifier> Find(Node root, List<Variable> variables)
    {
        var walker = new DeadStores();
        foreach (var variable in variables)
        {
            walker.accesses[variable] = [];
            foreach (var reference in variable.References)
            {
                walker.uses.Add(reference.Identifier.Index);
                if (reference.Identifier is JSXIdentifier)
                    walker.jsxReferences[reference.Identifier] = reference;
            }
        }
        walker.uses.Sort();
        var path = walker.Walk(root);
        var dead = new List<Identifier>();
        var states = new State[path.SegmentCount + 1];
        foreach (var list in walker.accesses.Values)
        {
            Array.Clear(states);
            FindLiveEnds(list, states);
            AddDeadWrites(list, states, dead);
        }
        return dead;
    }

    protected override bool PassesOver(Node statement)
    {
        var next = ~uses.BinarySearch(statement.Index);
        return next == uses.Count || uses[next] >= statement.Tree.SubtreeEnds[statement.Index];
    }

    protected override void OnEnter(Node node)
    {
        if (Tracked(node) is { IsRead: true } reference && !SeesWriteOfOwnPattern(reference))
            Add(reference, isWrite: false);
    }

    protected override void OnExit(Node node)
    {
        var target = node switch
        {
            VariableDeclarator { Init: not null } declarator => declarator.Id,
            AssignmentExpression assignment => assignment.Left,
            UpdateExpression update => update.Argument,
            _ => null,
        };
        if (target is not Pattern)
            return;
        foreach (var part in target.Subtree)
        {
            if (Tracked(part) is not { } reference)
                continue;
            if (reference.IsWrite ? Patterns.Outermost(part) == target && !SeesWriteOfOwnPattern(reference) : SeesWriteOfOwnPattern(reference))
                Add(reference, reference.IsWrite);
        }
    }

    private Reference? Tracked(Node node) =>
        node is JSXIdentifier ? jsxReferences.GetValueOrDefault(node)
        : node is Identifier { Binding: Reference { Resolved: { } variable } reference } && accesses.ContainsKey(variable) ? reference : null;

    // As b does in [a, b = a] = pair: such a read is recorded after the write, with the rest of the pattern.
    private static bool SeesWriteOfOwnPattern(Reference read)
    {
        var start = Patterns.Outermost(read.Identifier).Parent;
        for (var node = start; node is not (null or StatementList or ExpressionStatement); node = node.Parent)
        {
            if (node is ObjectPattern or ArrayPattern && node.Parent is VariableDeclarator { Init: not null } or AssignmentExpression)
                return IsWrittenBefore(read, node);
        }
        return false;
    }

    private static bool IsWrittenBefore(Reference read, Node pattern) => Patterns.Names(pattern)
        .Where(name => name.Name == read.Name)
        .Any(name => (name.Parent as AssignmentPattern ?? (Node)name).End <= read.Identifier.Start);

    private void Add(Reference reference, bool isWrite)
    {
        foreach (var segment in Current)
        {
            if (segment.Reachable)
                accesses[reference.Resolved!].Add(new(segment, reference.Identifier, isWrite));
        }
    }

    private static void FindLiveEnds(List<Access> list, State[] states)
    {
        var readFirst = new List<CodePathSegment>();
        foreach (var access in list)
        {
            if (!access.IsWrite && !states[access.Segment.Number].IsAccessed)
                readFirst.Add(access.Segment);
            states[access.Segment.Number].IsAccessed = true;
        }
        for (var i = 0; i < readFirst.Count; i++)
        {
            foreach (var previous in readFirst[i].AllPrevious)
            {
                ref var state = ref states[previous.Number];
                if (previous.Reachable && !state.IsLive && !state.IsAccessed)
                    readFirst.Add(previous);
                state.IsLive = true;
            }
        }
    }

    // Goes backwards, so that each state says whether the value is read after the access at hand.
    private static void AddDeadWrites(List<Access> list, State[] states, List<Identifier> dead)
    {
        var isSeen = false;
        for (var i = list.Count - 1; i >= 0; i--)
        {
            var access = list[i];
            ref var state = ref states[access.Segment.Number];
            isSeen |= state.IsLive;
            state.IsLive = !access.IsWrite;

            // In a finally block one access is recorded once for each lane.
            if (i > 0 && list[i - 1].Name == access.Name && list[i - 1].IsWrite == access.IsWrite)
                continue;
            if (access.IsWrite && !isSeen)
                dead.Add((Identifier)access.Name);
            isSeen = false;
        }
    }

    private sealed record Access(CodePathSegment Segment, Node Name, bool IsWrite);

    private struct State
    {
        public bool IsAccessed;
        public bool IsLive;
    }
}
