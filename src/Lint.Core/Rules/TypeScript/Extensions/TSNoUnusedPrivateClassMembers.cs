using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unused-private-class-members", RuleType.Problem,
    "Reports private and #private members of a class that are never read.")]
[Example("class Timer {\n  private ticks = 0;\n}",
    "class Timer {\n  private ticks = 0;\n  read() { return this.ticks; }\n}")]
internal sealed class TSNoUnusedPrivateClassMembers : Rule
{
    public override void Register(RuleContext context) => context.On<Class>(owner =>
    {
        var unused = PrivateMembers(owner);
        if (unused.Count == 0)
            return;
        foreach (var node in owner.Body.Subtree)
        {
            if (node is MemberExpression access)
            {
                var name = access.Property is PrivateIdentifier key ? "#" + key.Name : access.StaticName;
                Use(access.Object, name, NoUnusedPrivateClassMembers.IsOnlyWritten(access));
            }
            else if (node is Property { Parent: ObjectPattern pattern } && ValueOf(pattern) is ThisExpression value)
            {
                Use(value, node.StaticName, isOnlyWritten: false);
            }
        }
        foreach (var ((name, _), place) in unused)
            context.Report(place, "unusedPrivateClassMember",
                $"The private member '{name}' is never read. Use it or remove it.");

        void Use(Node receiver, string? name, bool isOnlyWritten)
        {
            if (name is null)
                return;
            var target = (receiver.Parent as MemberExpression)?.Property is PrivateIdentifier use
                ? Declarer(use)
                : Resolve(receiver, context.Scopes);
            if (target?.Class != owner || !unused.TryGetValue((name, target.IsStatic), out var place))
                return;

            // Writing to an accessor runs its code.
            if (!isOnlyWritten || place.Parent is ClassMethod { Kind: "get" or "set" } or AccessorProperty)
                unused.Remove((name, target.IsStatic));
        }
    });

    private static Dictionary<(string Name, bool IsStatic), Node> PrivateMembers(Class owner)
    {
        var members = new Dictionary<(string, bool), Node>();
        foreach (var member in owner.Body.Body.OfType<ClassMember>())
        {
            if (member is ClassMethod { Kind: "constructor" } constructor)
            {
                foreach (var parameter in constructor.Value.Params.OfType<TSParameterProperty>())
                {
                    if (parameter is { Accessibility: "private", Name: { } name })
                        members[(name.Name, false)] = name;
                }
            }
            else if (IsPrivate(member) && member.DisplayName is { } name)
            {
                members[(name, member.Static)] = member.Key;
            }
        }
        return members;
    }

    private static bool IsPrivate(ClassMember member) =>
        member is { Accessibility: "private" } or { Key: PrivateIdentifier };

    private static Node? ValueOf(ObjectPattern pattern) => pattern.Parent switch
    {
        VariableDeclarator declarator => declarator.Init,
        AssignmentExpression assignment => assignment.Right,
        AssignmentPattern withDefault => withDefault.Right,
        _ => null,
    };

    private static Receiver? Declarer(PrivateIdentifier use) =>
        use.Declaration() is { } member ? new(member.Parent!.Parent!, member.Static) : null;

    /// <summary>The class that an expression is, or is an instance of, as far as the syntax tells.</summary>
    private static Receiver? Resolve(Node node, ScopeManager scopes)
    {
        if (node is ThisExpression)
            return ResolveThis(node, scopes);
        var variable = node is Identifier identifier ? scopes.VariableOf(identifier) : null;
        if (variable?.Definition is not { } definition)
            return null;
        if (definition.Kind == DefinitionKind.ClassName)
            return new(definition.Node, IsStatic: true);
        if (definition.Node is VariableDeclarator { Id: Identifier, Init: ThisExpression value })
            return variable.References.Count(reference => reference.IsWrite) == 1 ? ResolveThis(value, scopes) : null;
        var type = (definition.Name as Identifier)?.TypeAnnotation?.TypeAnnotation;
        var typeName = (type as TSTypeReference)?.TypeName ?? (type as TSTypeQuery)?.ExprName;
        return typeName is Identifier name && scopes.VariableOf(name)?.Definition?.Node is Class named
            ? new(named, IsStatic: type is TSTypeQuery)
            : null;
    }

    private static Receiver? ResolveThis(Node node, ScopeManager scopes)
    {
        var block = ThisBinding.ScopeOf(node, scopes).Block;
        var member = block as StaticBlock ?? block.Parent;
        var isStatic = member is StaticBlock or ClassMember { Static: true };
        return member?.Parent is ClassBody body ? new(body.Parent!, isStatic) : null;
    }

    private sealed record Receiver(Node Class, bool IsStatic);
}
