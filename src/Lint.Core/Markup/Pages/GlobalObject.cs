namespace Lint.Markup;

/// <summary>
/// Recognises <c>window</c> under its other names, as a UMD wrapper passes it from function to function.
/// </summary>
internal sealed class GlobalObject(ScopeManager scopes)
{
    private const int MaxDepth = 24;

    private readonly Dictionary<Variable, bool> known = [];

    /// <summary>Whether the expression may be the global object.</summary>
    public bool Is(Node? node, int depth = 0) => depth++ < MaxDepth && node switch
    {
        Identifier { Name: "window" or "globalThis" } => true,
        Identifier name => scopes.ReferenceOf(name)?.Resolved is { Definition: not null } variable
            ? Holds(variable, depth)
            : name.Name is "self" or "global" or "top" or "parent",
        ThisExpression => IsThis(node, depth),
        ConditionalExpression choice => Is(choice.Consequent, depth) || Is(choice.Alternate, depth),
        LogicalExpression logical => Is(logical.Right, depth) || logical.Operator != "&&" && Is(logical.Left, depth),
        AssignmentExpression assignment => Is(assignment.Right, depth),
        SequenceExpression sequence => Is(sequence.Expressions[^1], depth),
        TSAsExpression cast => Is(cast.Expression, depth),
        TSTypeAssertion cast => Is(cast.Expression, depth),
        CallExpression { Callee: Invocation { Callee: Identifier { Name: "Function" } } } => true,
        _ => false,
    };

    /// <summary>The text that a wrapper's parameter is given, as for <c>root[name] = factory()</c>.</summary>
    public string? TextOf(Node node) =>
        scopes.ReferenceOf(node)?.Resolved is { Scope.Block: Function function } variable
            ? ArgumentsFor(function, variable.Name).OfType<StringLiteral>().FirstOrDefault()?.Value
            : null;

    /// <summary>The call that runs a function where it is written, with its <c>this</c> and its arguments.</summary>
    private static (Node? This, ArraySegment<Node> Arguments)? CallOf(Node callee) => callee.Parent switch
    {
        CallExpression call when call.Callee == callee => (null, call.Arguments),
        MemberExpression { Property: Identifier { Name: "call" }, Parent: CallExpression call } member
            when call.Arguments is [var self, ..] && call.Callee == member && member.Object == callee =>
            (self, new ArraySegment<Node>(call.Arguments)[1..]),
        _ => null,
    };

    private bool IsThis(Node node, int depth)
    {
        while (node.Parent is { } parent)
        {
            if (parent is FunctionDeclaration or ClassBody)
                return false;
            if (parent is FunctionExpression)
                return CallOf(parent) is { } call && (call.This is null || Is(call.This, depth));
            node = parent;
        }
        return true;
    }

    private bool Holds(Variable variable, int depth)
    {
        if (known.TryGetValue(variable, out var answer))
            return answer;
        known[variable] = false;
        var assigned = variable.References
            .Where(reference => reference.Identifier.Parent is VariableDeclarator or AssignmentExpression)
            .Select(reference => reference.WriteExpression);
        var passed = variable.Scope.Block is Function function ? ArgumentsFor(function, variable.Name) : [];
        return known[variable] = assigned.Concat(passed).Any(value => Is(value, depth));
    }

    /// <summary>
    /// What a parameter is given: by a call on the spot, or by the wrapper that the function is passed to.
    /// </summary>
    private IEnumerable<Node> ArgumentsFor(Function function, string name)
    {
        var index = Array.FindIndex(function.Params, parameter => (parameter as Identifier)?.Name == name);
        IEnumerable<Node> callees = [function];
        if (function.Parent is CallExpression { Callee: Function wrapper } call
            && wrapper.Params.ElementAtOrDefault(Array.IndexOf(call.Arguments, function)) is Identifier factory
            && scopes.VariableOf(factory) is { } variable)
        {
            callees = variable.References.Select(reference => reference.Identifier);
        }
        var calls = index < 0 ? [] : callees.Select(CallOf);
        return calls.Select(found => found?.Arguments.ElementAtOrDefault(index)).OfType<Node>();
    }
}
