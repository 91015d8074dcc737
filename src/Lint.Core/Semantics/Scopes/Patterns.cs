namespace Lint.Semantics;

internal static class Patterns
{
    /// <summary>The identifiers that a pattern declares or assigns to, in source order.</summary>
    public static IEnumerable<Identifier> Names(Node? pattern) => pattern switch
    {
        Identifier name => [name],
        ObjectPattern objectPattern => objectPattern.Properties.SelectMany(Names),
        ArrayPattern arrayPattern => arrayPattern.Elements.SelectMany(Names),
        Property property => Names(property.Value),
        AssignmentPattern withDefault => Names(withDefault.Left),
        RestElement rest => Names(rest.Argument),
        _ => [],
    };

    /// <summary>The whole pattern that a target is part of, or the target itself.</summary>
    public static Node Outermost(Node target)
    {
        while (target.Parent switch
        {
            ObjectPattern or ArrayPattern or RestElement => true,
            Property { Parent: ObjectPattern } property => property.Value == target,
            AssignmentPattern withDefault => withDefault.Left == target,
            _ => false,
        })
        {
            target = target.Parent!;
        }
        return target;
    }

    /// <summary>Whether an expression is assigned to: by an assignment, a pattern or the head of a loop.</summary>
    public static bool IsAssignedTo(Node node) =>
        Outermost(node) != node || node == ((node.Parent as AssignmentExpression)?.Left ?? (node.Parent as ForEachLoop)?.Left);
}
