namespace Lint.Rules.Core;

/// <summary>The getters and setters of an object, a class or a type, grouped by key.</summary>
internal static class AccessorGroups
{
    private static readonly NodeKind[] Containers =
        [NodeKind.ObjectExpression, NodeKind.ClassBody, NodeKind.TSTypeLiteral, NodeKind.TSInterfaceBody];

    /// <summary>Calls back with the members of each container that is checked and its accessors.</summary>
    public static void Subscribe(
        RuleContext context, bool classes, bool types, Action<Node[], List<KeyedMember>> check) =>
        context.On(Containers, node =>
        {
            var members = node switch
            {
                ObjectExpression literal => literal.Properties,
                ClassBody body when classes => body.Body,
                TSTypeLiteral type when types => type.Members,
                TSInterfaceBody body when types => body.Body,
                _ => [],
            };
            foreach (var group in members.OfType<KeyedMember>().Where(IsAccessor).GroupBy(KeyOf))
                check(members, [.. group]);
        });

    /// <summary>The node that messages about an accessor describe.</summary>
    public static Node FunctionOf(KeyedMember accessor) =>
        (accessor as Property)?.Value ?? (accessor as ClassMethod)?.Value ?? (Node)accessor;

    private static bool IsAccessor(KeyedMember member) =>
        member.MemberKind is "get" or "set" && member is not TSAbstractMethodDefinition;

    // Computed keys count as equal if they are written alike.
    private static (bool IsStatic, string? Name, string? Tokens) KeyOf(KeyedMember member)
    {
        var tokens = member.StaticName is null ? string.Join('\0', member.Key.Tokens) : null;
        return (member is ClassMember { Static: true }, member.StaticName, tokens);
    }
}
