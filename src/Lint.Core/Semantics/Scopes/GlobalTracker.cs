namespace Lint.Semantics;

/// <summary>
/// Finds the calls of a built-in such as <c>Math.pow</c>, also through the global object, variables and destructuring.
/// </summary>
internal sealed class GlobalTracker
{
    private static readonly string[] GlobalObjects = ["global", "globalThis", "self", "window"];

    private readonly ScopeManager scopes;
    private readonly string[] path;
    private readonly List<Invocation> found = [];
    private readonly List<Variable> following = [];

    private GlobalTracker(ScopeManager scopes, string[] path) => (this.scopes, this.path) = (scopes, path);

    /// <summary>
    /// The calls, with or without <c>new</c>, of the global at a path. A global that the file overwrites is not
    /// followed.
    /// </summary>
    public static List<Invocation> Invocations(ScopeManager scopes, params string[] path)
    {
        var tracker = new GlobalTracker(scopes, path);
        tracker.FollowGlobal(path[0], depth: 1);
        foreach (var name in GlobalObjects)
            tracker.FollowGlobal(name, depth: 0);
        return tracker.found;
    }

    private void FollowGlobal(string name, int depth)
    {
        var references = scopes.ReferencesToGlobal(name);
        if (references.Count > 0 && !references.Any(reference => reference.IsWrite))
            FollowVariable(references[0].Resolved, depth);
    }

    // The depth is how many names of the path the value stands for.
    private void FollowVariable(Variable? variable, int depth)
    {
        if (variable is null || following.Contains(variable))
            return;
        following.Add(variable);
        foreach (var reference in variable.References)
        {
            if (reference.IsRead)
                FollowValue(reference.Identifier, depth);
        }
        following.Remove(variable);
    }

    private void FollowValue(Node value, int depth)
    {
        while (PassesOn(value))
            value = value.Parent!;
        switch (value.Parent)
        {
            case MemberExpression member when member.Object == value && IsNextName(member.Property, member.Computed, depth):
                FollowValue(member, depth + 1);
                break;
            case Invocation call when call.Callee == value && depth == path.Length:
                found.Add(call);
                break;
            case AssignmentExpression assignment when assignment.Right == value:
                FollowTarget(assignment.Left, depth);
                FollowValue(assignment, depth);
                break;
            case AssignmentPattern withDefault when withDefault.Right == value:
                FollowTarget(withDefault.Left, depth);
                break;
            case VariableDeclarator declarator when declarator.Init == value:
                FollowTarget(declarator.Id, depth);
                break;
        }
    }

    private void FollowTarget(Node target, int depth)
    {
        if (target is Identifier name)
            FollowVariable(scopes.VariableOf(name), depth);
        if (target is AssignmentPattern withDefault)
            FollowTarget(withDefault.Left, depth);
        foreach (var part in (target as ObjectPattern)?.Properties ?? [])
        {
            if (part is Property property && IsNextName(property.Key, property.Computed, depth))
                FollowTarget(property.Value, depth + 1);
        }
    }

    private bool IsNextName(Node key, bool computed, int depth) =>
        depth < path.Length && path[depth] == (!computed && key is Identifier name ? name.Name : Constants.StringOf(key, null));

    private static bool PassesOn(Node value) => value.Parent switch
    {
        ConditionalExpression conditional => conditional.Test != value,
        SequenceExpression sequence => sequence.Expressions[^1] == value,
        LogicalExpression or ChainExpression or TSWrapperExpression => true,
        _ => false,
    };
}
