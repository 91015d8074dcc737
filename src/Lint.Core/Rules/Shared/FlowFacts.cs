namespace Lint.Rules;

internal static class FlowFacts
{
    extension(Node node)
    {
        public bool IsStatementOrDeclaration => node.Type.EndsWith("Statement", StringComparison.Ordinal)
            || node.Type.EndsWith("Declaration", StringComparison.Ordinal);

        /// <summary>Whether this may run more than once in one call of its function.</summary>
        public bool IsInLoop => node.Ancestors.FirstOrDefault(outer => outer is Loop or Function) is Loop;

        /// <summary>The return statements of a function or program, without those of the functions in it.</summary>
        public IEnumerable<ReturnStatement> OwnReturns =>
            node.Subtree.OfType<ReturnStatement>().Where(statement => DeadCode.RootOf(statement) == node);

        /// <summary>
        /// Whether this is the <c>get</c> or <c>set</c> function of an accessor, also in a property descriptor.
        /// </summary>
        public bool IsAccessor(string kind, ScopeManager scopes) => node.Parent switch
        {
            MethodDefinition method => method.Value == node && method.Kind == kind,
            Property property when property.Value == node =>
                property.Kind == kind || (property.StaticName == kind && IsDescriptor(property.Parent!, scopes)),
            _ => false,
        };
    }

    /// <summary>Whether a function can finish without a <c>return</c> or a <c>throw</c>.</summary>
    public static bool CanReachEnd(this Node function)
    {
        // Most functions show it in their last statement, which spares the analysis of their paths.
        var endsInExit = StatementFacts.BodyOf(function) is [.., ReturnStatement or ThrowStatement];
        return !endsInExit && CodePath.Of(function).ReachesEnd;
    }

    /// <summary>Whether JavaScript inserts no semicolon before this token, even after a line break.</summary>
    public static bool ContinuesExpression(this Token next) =>
        next.Exists && next.Chars[0] is '(' or '[' or '`' or '/' or '+' or '-';

    /// <summary>
    /// Whether a token that starts a member of a class would continue the value of a field before it.
    /// </summary>
    public static bool ContinuesField(this Token next) =>
        next.Is("[") || next.Is("*") || next.Is("in") || next.Is("instanceof");

    /// <summary>Whether an object literal describes a property for <c>Object</c> or <c>Reflect</c> to define.</summary>
    public static bool IsDescriptor(this Node literal, ScopeManager scopes)
    {
        if (literal.Parent is Property { Parent: ObjectExpression map } entry && entry.Value == literal)
            return FunctionTaking(map, 1, scopes) is "Object.create" or "Object.defineProperties";
        return FunctionTaking(literal, 2, scopes) is "Object.defineProperty" or "Reflect.defineProperty";
    }

    /// <summary>The full name of the built-in function that gets a node as the argument at a position.</summary>
    private static string? FunctionTaking(Node node, int position, ScopeManager scopes)
    {
        if (node.Parent is not CallExpression call || call.Arguments.ElementAtOrDefault(position) != node)
            return null;
        return call.Callee.SkipChain is MemberExpression { Object: Identifier owner } callee && scopes.IsGlobal(owner)
            ? $"{owner.Name}.{callee.StaticName}"
            : null;
    }
}
