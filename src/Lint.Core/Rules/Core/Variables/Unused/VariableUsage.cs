namespace Lint.Rules.Core;

/// <summary>
/// Tells the reads that use a variable from those that only feed its own next value, as in <c>count = count + 1</c>.
/// </summary>
internal static class VariableUsage
{
    extension(Variable variable)
    {
        public bool IsParameterProperty => variable.Definition is { Kind: DefinitionKind.Parameter } definition
            && definition.Name.Parent is TSParameterProperty or AssignmentPattern { Parent: TSParameterProperty };
    }

    /// <param name="variable">The variable.</param>
    /// <param name="counts">Whether a read counts, for what the caller knows of it.</param>
    public static bool IsRead(Variable variable, Func<Reference, bool>? counts = null)
    {
        // The right side of the assignment to the variable that the references are passing through.
        Node? ownValue = null;
        var references = variable.References;
        for (var i = 0; i < references.Count; i++)
        {
            var reference = references[i];
            var name = reference.Identifier;
            if (ownValue?.Contains(name) == false)
                ownValue = null;
            var isOutsideUse = reference.IsRead && !FeedsItself(name, ownValue) && !IsRecursive(name, variable);
            if (isOutsideUse && counts?.Invoke(reference) != false)
                return true;
            if (name.Parent is AssignmentExpression assignment && assignment.Left == name && IsDiscarded(assignment)
                && reference.From.VariableScope == variable.Scope.VariableScope && !name.IsInLoop)
                ownValue ??= assignment.Right;
        }
        return false;
    }

    /// <summary>
    /// The loop of <c>for (key in object) return true;</c>, which tests for emptiness and has to name a variable.
    /// </summary>
    public static ForEachLoop? EmptinessTest(Reference reference)
    {
        var parent = reference.Identifier.Parent;
        var loop = (parent is VariableDeclarator ? parent.Parent!.Parent : parent) as ForEachLoop;
        return loop?.Body is ReturnStatement or BlockStatement { Body: [ReturnStatement, ..] } ? loop : null;
    }

    private static bool IsRecursive(Node name, Variable variable)
    {
        for (var i = 0; i < variable.Definitions.Count; i++)
        {
            var definition = variable.Definitions[i];
            var function = definition.Kind == DefinitionKind.FunctionName
                ? definition.Node
                : (definition.Node as VariableDeclarator)?.Init as Function;
            if (function?.Contains(name) == true)
                return true;
        }
        return false;
    }

    private static bool IsDiscarded(Node expression) => expression.Parent is SequenceExpression sequence
        ? sequence.Expressions[^1] != expression || IsDiscarded(sequence)
        : expression.Parent is ExpressionStatement;

    private static bool FeedsItself(Node name, Node? ownValue)
    {
        // A logical assignment uses the old value to decide whether its right side runs.
        var updates = name.Parent is AssignmentExpression assignment
            ? assignment.Left == name && !Operators.IsLogicalAssignment(assignment.Operator)
            : name.Parent is UpdateExpression;
        if (updates && IsDiscarded(name.Parent!))
            return true;
        return ownValue is not null && !MayBeKept(name.Enclosing<Function>(), ownValue);
    }

    /// <summary>Whether a function in the assigned value may be stored somewhere else and called later.</summary>
    private static bool MayBeKept(Node? function, Node ownValue)
    {
        for (var node = function; node?.Parent is { } parent && ownValue.Contains(parent); node = parent)
        {
            if (parent is SequenceExpression sequence && sequence.Expressions[^1] != node)
                return false;
            if (parent is Invocation call)
                return call.Callee != node;
            var passesItOn = parent is AssignmentExpression or TaggedTemplateExpression or YieldExpression;
            if (passesItOn || parent.IsStatementOrDeclaration)
                return true;
        }
        return false;
    }
}
