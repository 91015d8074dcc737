namespace Lint.Rules.TypeScript;

/// <summary>The members of a class that its own code assigns.</summary>
internal sealed class MemberWrites
{
    private readonly HashSet<(string Name, bool IsStatic)> changed = [];
    private readonly HashSet<string> initialized = [];

    public MemberWrites(RuleContext context, Class owner)
    {
        var classNames = context.Types.Of(owner).IntersectionParts.Select(part => part.Symbol?.Name).ToList();
        foreach (var access in owner.Subtree.OfType<MemberExpression>().Where(IsWritten))
        {
            var name = NameOf(access.Property, access.Computed, context.Scopes);
            if (name is null || access.Enclosing<Class>() != owner)
                continue;
            foreach (var part in context.Types.Of(access.Object).LeafParts.Where(part => IsOrExtends(part, classNames)))
                Note(access, name, isStatic: part.Is(ObjectFlags.Anonymous));
        }
    }

    /// <summary>Null for a computed key that is neither a constant nor a well-known symbol.</summary>
    public static string? NameOf(Node key, bool isComputed, ScopeManager scopes)
    {
        if (key is PrivateIdentifier || (isComputed && key.IsMember("Symbol", null)))
            return key.Text;
        return !isComputed && key is Identifier identifier ? identifier.Name : Constants.StringOf(key, scopes);
    }

    /// <summary>Whether it is assigned where a readonly member cannot be.</summary>
    public bool IsChanged(string name, bool isStatic) => changed.Contains((name, isStatic));

    public bool IsInitialized(string name) => initialized.Contains(name);

    private static bool IsWritten(MemberExpression access) => access.Parent switch
    {
        AssignmentExpression assignment => assignment.Left == access,
        MemberExpression { Computed: true, Parent: AssignmentExpression assignment } item => assignment.Left == item,
        AssignmentPattern fallback => fallback.Left == access,
        Property { Parent: ObjectPattern } property => property.Value == access,
        _ => access.Parent is UpdateExpression or UnaryExpression { Operator: "delete" } or ArrayPattern or RestElement,
    };

    private static bool IsOrExtends(TsType type, List<string?> classNames) =>
        type.SelfAndBases().Any(ancestor => ancestor.Symbol is { } symbol && classNames.Contains(symbol.Name));

    private void Note(MemberExpression access, string name, bool isStatic)
    {
        if (!isStatic && access.Enclosing<Function>()?.Parent is MethodDefinition { Kind: "constructor" })
            initialized.Add(name);
        else
            changed.Add((name, isStatic));
    }
}
