namespace Lint.Rules;

/// <summary>Finds where code uses built-in globals by their own names.</summary>
internal static class GlobalUses
{
    /// <summary>The calls of a built-in global, with or without <c>new</c>.</summary>
    public static IEnumerable<Invocation> CallsOfGlobal(this ScopeManager scopes, string name)
    {
        foreach (var reference in scopes.ReferencesToGlobal(name))
        {
            if (reference.Identifier.Parent is Invocation call && call.Callee == reference.Identifier)
                yield return call;
        }
    }

    /// <summary>
    /// The accesses to members of a variable. <c>window.window.x</c> counts as an access to <c>x</c>.
    /// </summary>
    public static IEnumerable<MemberExpression> MembersOf(
        IEnumerable<Reference> references, bool isGlobalObject = false)
    {
        foreach (var reference in references)
        {
            var node = reference.Identifier;
            while (isGlobalObject && node.Parent is MemberExpression repeated && repeated.StaticName == reference.Name)
                node = repeated.WithChain;
            if (node.Parent is MemberExpression member && member.Object == node)
                yield return member;
        }
    }

    /// <summary>The call, without <c>new</c>, that has this as its callee.</summary>
    public static CallExpression? Call(this Node callee) =>
        callee.WithChain is { IsCallee: true } whole ? (CallExpression)whole.Parent! : null;

    /// <summary>
    /// A semicolon if code that starts with a bracket in place of this node would continue the statement before.
    /// </summary>
    public static string LeadingSemicolon(this Node node) =>
        node.StartsStatement && node.NeedsSemicolonBefore ? ";" : "";
}
