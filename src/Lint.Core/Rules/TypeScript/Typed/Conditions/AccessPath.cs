namespace Lint.Rules.TypeScript;

/// <summary>An expression as a start and the member accesses and calls that follow it.</summary>
internal sealed class AccessPath
{
    private readonly List<Node> steps = [];

    public AccessPath(Node expression)
    {
        // Parentheses end a chain, so one within is a start, which equals no other.
        for (var step = SkipAssertions(expression.SkipChain); step is not null; step = SkipAssertions(OwnerOf(step)))
            steps.Add(step);
        steps.Reverse();
    }

    public int Length => steps.Count;

    public bool IsSameAs(AccessPath other) => Length == other.Length && StartsWith(other);

    /// <summary>Whether this goes on from where another ends, in a way that <c>?.</c> could.</summary>
    public bool Continues(AccessPath other) => Length > other.Length
        && other.steps[^1] is Identifier or MemberExpression or CallExpression or MetaProperty
        && !steps.Exists(step => step is MemberExpression { Property: PrivateIdentifier })
        && StartsWith(other);

    /// <summary>Writes the last of some ever longer paths, with <c>?.</c> where each of the others ends.</summary>
    public static string Join(IEnumerable<AccessPath> paths)
    {
        var parts = new List<string>();
        foreach (var path in paths)
        {
            var known = parts.Count;
            for (var i = known; i < path.Length; i++)
                parts.Add(i == 0 ? path.steps[0].TextAtLeast(Precedence.Call) : StepText(path.steps[i], i == known));
        }
        return string.Concat(parts);
    }

    private static Node? OwnerOf(Node step) => (step as MemberExpression)?.Object ?? (step as CallExpression)?.Callee;

    private static Node? SkipAssertions(Node? node) =>
        node is TSNonNullExpression assertion ? SkipAssertions(assertion.Expression) : node;

    private static string StepText(Node step, bool isGuarded)
    {
        var isOptional = isGuarded || step is MemberExpression { Optional: true } or CallExpression { Optional: true };
        if (step is CallExpression call)
        {
            var open = (call.TypeArguments ?? call.Callee).FindAfter("(");
            return (isOptional ? "?." : "") + call.TypeArguments?.Text + call.Tree.Source.Slice(open.Through(call));
        }
        var member = (MemberExpression)step;
        var assertion = member.Object is TSNonNullExpression ? "!" : "";
        var joint = isOptional ? "?." : assertion + (member.Computed ? "" : ".");
        return joint + (member.Computed ? $"[{member.Property.Text}]" : member.Property.Text);
    }

    private static bool IsSameStep(Node left, Node right) => (left, right) switch
    {
        (MemberExpression a, MemberExpression b) => a.Computed == b.Computed && IsSameValue(a.Property, b.Property),
        (CallExpression a, CallExpression b) => a.Arguments.Length == b.Arguments.Length
            && a.Arguments.Zip(b.Arguments).All(pair => IsSameValue(pair.First, pair.Second))
            && HaveSameTypeArguments(a, b),
        (ChainExpression or MemberExpression or CallExpression, _) => false,
        _ => IsSameValue(left, right),
    };

    private static bool HaveSameTypeArguments(CallExpression left, CallExpression right) =>
        left.TypeArguments is { } first && right.TypeArguments is { } second
            ? first.HasSameTokens(second)
            : left.TypeArguments == right.TypeArguments;

    private static bool IsSameValue(Node left, Node right)
    {
        if (OwnerOf(left.SkipChain) is not null && OwnerOf(right.SkipChain) is not null)
            return new AccessPath(left).IsSameAs(new AccessPath(right));
        return SkipAssertions(left)!.HasSameTokens(SkipAssertions(right)!) && !left.Subtree.Any(DiffersEachTime);
    }

    private static bool DiffersEachTime(Node node) => node is ArrayExpression or ObjectExpression or Function or Class
        or NewExpression or JSXElement or JSXFragment or AssignmentExpression or UpdateExpression or YieldExpression;

    private bool StartsWith(AccessPath other) =>
        other.steps.Zip(steps).All(pair => IsSameStep(pair.First, pair.Second));
}
