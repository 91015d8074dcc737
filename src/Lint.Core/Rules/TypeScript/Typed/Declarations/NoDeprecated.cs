namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-deprecated", RuleType.Problem, "Reports uses of what is marked @deprecated.",
    NeedsTypes = true)]
[Option("allow: []", "Types and values that may be used all the same. " + Specifiers.Form)]
[Example("escape('a b');", "encodeURIComponent('a b');")]
internal sealed class NoDeprecated(RuleOptions options) : Rule
{
    private readonly Specifiers allowed = new(options["allow"]);

    public override void Register(RuleContext context)
    {
        var deprecations = new Deprecations(context);
        context.On([NodeKind.Identifier, NodeKind.PrivateIdentifier, NodeKind.JSXIdentifier, NodeKind.Super], name =>
        {
            if (IsUse(name) && deprecations.ReasonFor(name) is { } reason && !IsAllowed(context.Types, name))
                Report(context, name, name.Text, reason);
        });
        context.On<MemberExpression>(member =>
        {
            if (member.Computed && NameFrom(context.Types, member.Property) is { } name)
                CheckKey(context, member.Property, name, [context.Types.Of(member.Object)]);
        });
        context.On<ObjectExpression>(literal =>
        {
            if (literal.Properties.Length == 0 || context.Types.ContextualTypeOf(literal) is not { } expected)
                return;
            foreach (var property in literal.Properties.OfType<Property>())
            {
                if ((property.StaticName ?? NameFrom(context.Types, property.Key)) is { } name)
                    CheckKey(context, property.Key, name, expected.UnionParts);
            }
        });
    }

    private static string? NameFrom(FileTypes types, Node key) =>
        types.Of(key).Value is (string or double) and var value ? new Constant(value).ToString() : null;

    private static bool IsUse(Node name) => name.Parent switch
    {
        ImportBinding or ImportAttribute or ExportAllDeclaration or JSXClosingElement or ArrayPattern => false,
        ExportSpecifier specifier => specifier.Exported == name,
        Class owner => owner.Id != name,
        VariableDeclarator declarator => declarator.Id != name,
        TSEnumMember member => member.Id != name,
        TSImportEqualsDeclaration import => import.Id != name,
        AssignmentPattern withDefault => withDefault.Left != name,
        Property property => name == (property.Parent is ObjectPattern ? property.Key : property.Value),
        MemberExpression { Computed: true } member => member.Object == name,
        MethodDefinition or PropertyDefinition or AccessorProperty => ((ClassMember)name.Parent).Key != name,
        FunctionLike or TSMethodSignature or TSPropertySignature or TSParameterProperty or TSTypeParameter => false,
        TSEnumDeclaration or TSInterfaceDeclaration or TSModuleDeclaration or TSTypeAliasDeclaration => false,
        _ => true,
    };

    private static void Report(RuleContext context, Node place, string name, string reason)
    {
        if (reason == "")
            context.Report(place, "deprecated", $"'{name}' is deprecated. Replace it.");
        else
            context.Report(place, "deprecatedWithReason", $"'{name}' is deprecated: {reason}");
    }

    private void CheckKey(RuleContext context, Node key, string name, IReadOnlyList<TsType> owners)
    {
        foreach (var owner in owners)
        {
            if (Deprecations.ReasonFor(owner.Property(name)) is not { } reason)
                continue;
            if (!allowed.Match(owner))
                Report(context, key, name, reason);
            return;
        }
    }

    private bool IsAllowed(FileTypes types, Node name) =>
        !allowed.IsEmpty && (allowed.Match(types.Of(name)) || allowed.MatchValue(name, types.Of(name)));
}
