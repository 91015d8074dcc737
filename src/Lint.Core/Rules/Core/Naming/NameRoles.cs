namespace Lint.Rules.Core;

/// <summary>The roles that a name can have, which the naming rules treat alike.</summary>
internal static class NameRoles
{
    extension(Node name)
    {
        /// <summary>As a message shows it.</summary>
        public string Spelled => name is PrivateIdentifier ? "#" + name.PlainName : name.PlainName ?? "";

        /// <summary>Ends the message id of a finding about this name.</summary>
        public string PrivateSuffix => name is PrivateIdentifier ? "Private" : "";

        /// <summary>Whether this is the property of a member access that is assigned to.</summary>
        public bool IsAssignedProperty =>
            name.Parent is MemberExpression { Computed: false } member && member.Property == name && IsTarget(member);

        /// <summary>Whether this is a key of an import's attributes, which the language chooses.</summary>
        public bool IsImportAttributeKey => name.Parent switch
        {
            ImportAttribute => true,
            Property { Computed: false, Parent: ObjectExpression literal } property =>
                (property.Key == name || property.Shorthand) && HoldsImportOptions(literal),
            _ => false,
        };
    }

    private static bool IsTarget(MemberExpression member) => member.Parent switch
    {
        AssignmentExpression assignment => assignment.Left == member,
        AssignmentPattern pattern => pattern.Left == member,
        Property { Parent: ObjectPattern } property => property.Value == member,
        var parent => parent is ArrayPattern or RestElement,
    };

    private static bool HoldsImportOptions(ObjectExpression literal) => literal.Parent switch
    {
        ImportExpression import => import.Options == literal,
        Property outer => outer.Value == literal && outer.Key.IsImportAttributeKey,
        _ => false,
    };

    /// <summary>Subscribes to names, reporting those that share a range (<c>{ a }</c>) once.</summary>
    public static void OnNames(this RuleContext context, Func<Node, bool> isWrong, Action<Node> report)
    {
        var lastReported = -1;
        context.On([NodeKind.Identifier, NodeKind.PrivateIdentifier], node =>
        {
            if (node.Start != lastReported && isWrong(node))
            {
                lastReported = node.Start;
                report(node);
            }
        });
    }
}
