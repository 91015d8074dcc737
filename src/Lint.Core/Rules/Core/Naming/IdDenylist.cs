namespace Lint.Rules.Core;

[Rule("id-denylist", RuleType.Suggestion, "Reports declaring or assigning the names that the config lists.")]
[Option("\"name\", ...", "The names.")]
[Example("const data = load();", "const orders = load();", Options = "'data'")]
internal class IdDenylist(RuleOptions options) : Rule
{
    private readonly HashSet<string> names = [.. options.Unique().All.Select(name => name.RequiredString())];

    public override void Register(RuleContext context)
    {
        if (names.Count > 0)
        {
            context.OnNames(
                node => names.Contains(node.PlainName!) && IsOurs(context, node),
                node => context.Report(node, "restricted" + node.PrivateSuffix,
                    $"The config forbids the name '{node.Spelled}'; choose another."));
        }
    }

    /// <summary>Whether the file chooses the name, and does not merely use it.</summary>
    protected virtual bool IsOurs(RuleContext context, Node node) => !node.IsImportAttributeKey && node.Parent switch
    {
        MemberExpression { Computed: false } member when member.Property == node => node.IsAssignedProperty,
        Invocation or MetaProperty => false,
        ImportSpecifier import => import.Local == node,
        ExportSpecifier { Parent: ExportNamedDeclaration { Source: not null } } export => export.Exported == node,
        Property { Computed: false, Parent: ObjectPattern } property when property.Key == node => false,
        _ => !context.Scopes.IsGlobal(node),
    };
}
