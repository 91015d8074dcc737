namespace Lint.Rules;

internal static class FlowFacts
{
    extension(Node node)
    {
        public bool IsStatementOrDeclaration => node.Type.EndsWith("Statement", StringComparison.Ordinal) || node.Type.EndsWith("Declaration", StringComparison.Ordinal);

        /// <summary>Whether a loop of the same function is around this.</summary>
        public bool IsInLoop => node.Ancestors.FirstOrDefault(outer => outer is Loop or Function) is Loop;

        /// <summary>The return statements of a function or program, without those of the functions in it.</summary>
        public IEnumerable<ReturnStatement> OwnReturns => node.Subtree.OfType<ReturnStatement>().Where(statement => DeadCode.RootOf(statement) == node);

        /// <summary>Whether this is the <c>get</c> or <c>set</c> function of an accessor, also in a property descriptor.</summary>
        public bool IsAccessor(string kind, ScopeManager scopes) => node.Parent switch
        {
            MethodDefinition method => method.Value == node && method.Kind == kind,
            Property property => property.Value == node && (property.Kind == kind || (property.StaticName == kind && IsDescriptor(property.Parent!, scopes))),
            _ => false,
        };
    }

    /// <summary>Whether the last statement of a function's body lets control reach the closing brace.</summary>
    public static bool CanReachEnd(this Node function) =>
        (((function as Function)?.Body ?? function) as StatementList)?.Body is not [.., ReturnStatement or ThrowStatement] && CodePath.Of(function).ReachesEnd;

    /// <summary>Whether a token at the start of a line would continue an expression on the line before.</summary>
    public static bool ContinuesExpression(this Token next) => next.Exists && next.Chars[0] is '(' or '[' or '`' or '/' or '+' or '-';

    /// <summary>
    /// Whether a token that starts a member of a class would continue the value of a field before it.
    /// </summary>
    public static bool ContinuesField(this Token next) =>
        next.Is("[") || next.Is("*") || next.Is("in") || next.Is("instanceof");

    /// <summary>Whether an object literal is passed as a property descriptor, alone or in a map of them.</summary>
    public static bool IsDescriptor(this Node literal, ScopeManager scopes) =>
        FunctionTaking(literal, 2, scopes) is "Object.defineProperty" or "Reflect.defineProperty"
        || (literal.Parent is Property { Parent: ObjectExpression map } entry && entry.Value == literal
            && FunctionTaking(map, 1, scopes) is "Object.create" or "Object.defineProperties");

    private static string? FunctionTaking(Node node, int position, ScopeManager scopes) =>
        node.Parent is CallExpression { Callee.SkipChain: MemberExpression { Object: Identifier owner } callee } call
        && call.Arguments.ElementAtOrDefault(position) == node && scopes.IsGlobal(owner) ? $"{owner.Name}.{callee.StaticName}" : null;
}
