namespace Lint.Rules.TypeScript;

/// <summary>Finds the runs of operands in which each guards the next, as in <c>a &amp;&amp; a.b</c>.</summary>
/// <param name="testable">The types whose truthiness may stand for a test for null and undefined.</param>
internal sealed class GuardChains(RuleContext context, LogicalExpression root, TypeFlags testable)
{
    private readonly bool isAnd = root.Operator == "&&";
    private readonly List<List<ChainOperand>> found = [];
    private List<ChainOperand> chain = [];

    public List<List<ChainOperand>> Find()
    {
        var nodes = Flatten();
        if (!HasLongerPath(nodes))
            return found;
        var operands = nodes.ConvertAll(node => Read(node, isLast: node == nodes[^1]));
        for (var i = 0; i < operands.Count; i++)
        {
            var (operand, next) = (operands[i], operands.ElementAtOrDefault(i + 1));
            if (operand is null)
            {
                EndWith(FinalComparison(nodes[i]));
            }
            else if (next is not null && AreComplements(operand, next))
            {
                Add(operand, next);
                i++;
            }
            else if (IsCompleteGuard(operand))
            {
                Add(operand);
            }
            else
            {
                EndWith(operand.Excluded == TypeFlags.Undefined ? operand with { OnlyEnds = true } : null);
            }
        }
        EndWith(null);
        return found;
    }

    private static bool AreComplements(ChainOperand first, ChainOperand second) =>
        first.IsStrict && second.IsStrict && first.Excluded != second.Excluded && first.Path.IsSameAs(second.Path);

    private static IEnumerable<AccessPath> PathsIn(Node operand) => operand switch
    {
        BinaryExpression comparison => PathsIn(comparison.Left).Concat(PathsIn(comparison.Right)),
        UnaryExpression unary => PathsIn(unary.Argument),
        _ => [new AccessPath(operand)],
    };

    // Most conditions have no chain, which their syntax shows without a question to the checker.
    private static bool HasLongerPath(List<Node> nodes) => nodes.Pairs()
        .Any(pair => PathsIn(pair.Next).Any(path => PathsIn(pair.Previous).Any(path.Continues)));

    private List<Node> Flatten()
    {
        var operands = new List<Node>();
        var pending = new Stack<Node>([root]);
        while (pending.TryPop(out var node))
        {
            if (node is not LogicalExpression logical || logical.Operator != root.Operator)
            {
                operands.Add(node);
                continue;
            }
            pending.Push(logical.Right);
            pending.Push(logical.Left);
        }
        return operands;
    }

    private ChainOperand? Read(Node node, bool isLast)
    {
        var operand = ChainOperand.Read(node, isAnd, context.Scopes);
        if (operand is not { Excluded: TypeFlags.None } || isLast)
            return operand;

        // In a type such as 0 | Item, truthiness tells the members apart.
        var type = context.Types.Of(operand.Subject);
        return type.LeafParts.All(part => part.Is(testable) && !part.IsFalsyLiteral) ? operand : null;
    }

    private bool IsCompleteGuard(ChainOperand operand)
    {
        if (!operand.IsStrict)
            return true;
        var letThrough = TypeFlags.Nullish & ~operand.Excluded;
        return !context.Types.Of(operand.Subject).HasPart(TypeFlags.AnyOrUnknown | letThrough);
    }

    private void Add(ChainOperand operand, ChainOperand? complement = null)
    {
        if (chain.Count == 0 || operand.Path.Continues(chain[^1].Path))
        {
            chain.Add(operand);
        }
        else if (!operand.Path.IsSameAs(chain[^1].Path))
        {
            EndWith(null);
            chain = complement is null ? [operand] : [operand, complement];
        }
    }

    private void EndWith(ChainOperand? last)
    {
        if (chain.Count > 0 && last?.Path.Continues(chain[^1].Path) == true)
            chain.Add(last);

        // At the end, a comparison with null would meet the undefined that ?. gives.
        while (chain is [.., { Excluded: TypeFlags.Null }])
            chain.RemoveAt(chain.Count - 1);
        if (chain.Count > 1 && !chain[0].Path.IsSameAs(chain[^1].Path))
            found.Add(chain);
        chain = [];
    }

    /// <summary>A comparison that has the same outcome for undefined as a failed guard would give.</summary>
    private ChainOperand? FinalComparison(Node node)
    {
        if (chain.Count == 0 || node is not BinaryExpression comparison || !Operators.IsEquality(comparison.Operator))
            return null;
        var isOnLeft = new AccessPath(comparison.Left).Continues(chain[^1].Path);
        if (isOnLeft == new AccessPath(comparison.Right).Continues(chain[^1].Path))
            return null;
        var (subject, other) = isOnLeft ? (comparison.Left, comparison.Right) : (comparison.Right, comparison.Left);
        if (other is StringLiteral { Value: "undefined" })
            return null;
        var type = context.Types.Of(other);
        var equalsUndefined = comparison.Operator is "==" or "!=" ? TypeFlags.Nullish : TypeFlags.Undefined;
        var mustDiffer = (comparison.Operator[0] == '=') == isAnd;
        var keepsOutcome =
            mustDiffer ? !type.MayHold(equalsUndefined | TypeFlags.Void) : type.IsAlways(equalsUndefined);
        return keepsOutcome ? new(node, subject, TypeFlags.None) { OnlyEnds = true } : null;
    }
}
