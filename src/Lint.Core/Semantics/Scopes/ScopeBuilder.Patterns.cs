namespace Lint.Semantics;

// Declarations and assignments: all that puts values into names.
internal sealed partial class ScopeBuilder
{
    private readonly List<AssignmentPattern> defaults = [];

    private void VisitDeclaration(VariableDeclaration declaration)
    {
        foreach (var declarator in declaration.Declarations)
        {
            Bind(declarator.Id, new(DefinitionKind.Variable, declarator, declarator.Init, declaration));
            Visit(declarator.Init);
            Visit((declarator.Id as Pattern)?.TypeAnnotation);
        }
    }

    private void VisitAssignment(AssignmentExpression assignment)
    {
        var target = UnwrapTarget(assignment.Left);
        if (assignment.Operator == "=" && target is Pattern)
            Bind(target, new(null, assignment, assignment.Right));
        else
            VisitUpdate(target, assignment.Right);
        Visit(assignment.Right);
    }

    private void VisitUpdate(Node target, Node? value)
    {
        if (target is Identifier identifier)
            manager.References.Add(new(identifier, identifier.Name, scope) { IsRead = true, IsWrite = true, WriteExpression = value });
        else
            Visit(target);
    }

    private Node UnwrapTarget(Node target)
    {
        if (target is not (TSAsExpression or TSTypeAssertion or TSNonNullExpression))
            return target;
        Visit((target as TSAsExpression)?.TypeAnnotation ?? (target as TSTypeAssertion)?.TypeAnnotation);
        return ((TSWrapperExpression)target).Expression;
    }

    private void VisitForEach(ForEachLoop loop)
    {
        var isLexical = loop.Left is VariableDeclaration { Kind: not "var" };
        if (isLexical)
            Open(ScopeKind.For, loop);
        if (loop.Left is VariableDeclaration declaration)
        {
            VisitDeclaration(declaration);
            foreach (var declarator in declaration.Declarations)
            {
                foreach (var name in Patterns.Names(declarator.Id))
                    Write(name, loop.Right, isInit: true, null);
            }
        }
        else
        {
            Bind(loop.Left, new(null, loop, loop.Right));
        }
        Visit(loop.Right);
        Visit(loop.Body);
        if (isLexical)
            Close();
    }

    /// <summary>Declares or writes all the names of a pattern, and only then reads the expressions in it.</summary>
    private void Bind(Node pattern, in Binding binding)
    {
        List<Node>? expressions = null;
        Bind(pattern, binding, ref expressions);
        for (var i = 0; i < expressions?.Count; i++)
            Visit(expressions[i]);
    }

    private void Bind(Node? pattern, in Binding binding, ref List<Node>? expressions)
    {
        switch (pattern)
        {
            case null:
                break;
            case Identifier name:
                BindName(name, binding);
                break;
            case ObjectPattern objectPattern:
                foreach (var property in objectPattern.Properties)
                {
                    if (property is Property { Computed: true, Key: var key })
                        (expressions ??= []).Add(key);
                    Bind((property as Property)?.Value ?? property, binding, ref expressions);
                }
                break;
            case ArrayPattern arrayPattern:
                foreach (var element in arrayPattern.Elements)
                    Bind(element, binding, ref expressions);
                break;
            case AssignmentPattern withDefault:
                defaults.Add(withDefault);
                Bind(withDefault.Left, binding, ref expressions);
                defaults.RemoveAt(defaults.Count - 1);
                (expressions ??= []).Add(withDefault.Right);
                break;
            case RestElement rest:
                Bind(rest.Argument, binding, ref expressions);
                break;
            case MemberExpression member:
                if (member.Computed)
                    (expressions ??= []).Add(member.Property);
                (expressions ??= []).Add(member.Object);
                break;
            case TSWrapperExpression wrapper:
                (expressions ??= []).AddRange(wrapper.ChildNodes.Where(child => child != wrapper.Expression));
                Bind(wrapper.Expression, binding, ref expressions);
                break;
            default:
                (expressions ??= []).Add(pattern);
                break;
        }
    }

    private void BindName(Identifier name, in Binding binding)
    {
        if (binding.Kind is { } kind)
        {
            var owner = binding.Declaration?.Kind == "var" ? scope.VariableScope : scope;
            owner.Declare(name.Name).Add(new Definition(kind, name, binding.Node, binding.Declaration));
        }
        var leak = binding.Kind is null && !scope.IsStrict ? binding.Node : null;
        foreach (var withDefault in defaults)
            Write(name, withDefault.Right, binding.Kind is not null, leak);
        if (binding.Value is not null)
            Write(name, binding.Value, binding.Kind is not null, leak);
    }

    private void Write(Identifier name, Node value, bool isInit, Node? leak) =>
        manager.References.Add(new(name, name.Name, scope) { IsWrite = true, WriteExpression = value, IsInit = isInit, Leak = leak });

    /// <summary>How a pattern is used. Without a kind it is only assigned to.</summary>
    private readonly record struct Binding(
        DefinitionKind? Kind, Node Node, Node? Value = null, VariableDeclaration? Declaration = null);
}
