using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lint.Generators;

/// <summary>Derives a node's kind, children, fields and factory from its one declaration.</summary>
[Generator]
public sealed class NodeGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var classes = context.SyntaxProvider.CreateSyntaxProvider(
            static (syntax, _) => syntax is ClassDeclarationSyntax { BaseList: not null } declaration && declaration.Modifiers.Any(SyntaxKind.PartialKeyword),
            static (found, cancellation) => (INamedTypeSymbol)found.SemanticModel.GetDeclaredSymbol(found.Node, cancellation)!);
        context.RegisterSourceOutput(
            classes.Where(IsNode).Collect(),
            static (output, all) => output.AddSource("Nodes.g.cs", Write(InHierarchyOrder(all, "Node").ToList())));
    }

    private static bool IsNode(ITypeSymbol type) =>
        Lineage(type).Any(ancestor => ancestor is { Name: "Node", ContainingNamespace.Name: "Syntax" });

    private static IEnumerable<ITypeSymbol> Lineage(ITypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
            yield return type;
    }

    private static IEnumerable<INamedTypeSymbol> InHierarchyOrder(
        IReadOnlyList<INamedTypeSymbol> all, string baseName) =>
        all.Where(type => type.BaseType?.Name == baseName)
            .OrderBy(type => type.Name, StringComparer.Ordinal)
            .SelectMany(type => InHierarchyOrder(all, type.Name).Prepend(type));

    private static string Write(List<INamedTypeSymbol> all)
    {
        var concrete = all.Where(type => !type.IsAbstract).ToList();
        var text = new StringBuilder($$"""
            #nullable enable
            namespace Lint.Syntax;
            internal enum NodeKind : byte { {{string.Join(", ", concrete.Select(type => type.Name))}}, ForeignNode }
            internal static class NodeFactory
            {
                /// <summary>Makes an empty node by its class name, which is its ESTree type except for literals.</summary>
                public static Node? Create(string name) => name switch
                {
                    {{string.Concat(concrete.Select(type => $"\"{type.Name}\" => new {type.Name}(),\n"))}}
                    _ => null,
                };
            }

            """);
        foreach (var type in all)
        {
            var kinds = concrete.Where(other => Lineage(other).Any(ancestor => ancestor.Name == type.Name)).ToList();
            text.Append($$"""
                partial class {{type.Name}} : INodeType
                {
                    static NodeKindRange INodeType.Kinds => new(NodeKind.{{kinds[0].Name}}, NodeKind.{{kinds[kinds.Count - 1].Name}});
                {{(type.IsAbstract ? "" : Members(type))}}
                }

                """);
        }
        return text.ToString();
    }

    private static string Members(INamedTypeSymbol type)
    {
        var fields = Lineage(type).TakeWhile(ancestor => ancestor.Name != "Node").Reverse()
            .SelectMany(ancestor => ancestor.GetMembers().OfType<IPropertySymbol>())
            .Where(property => property is { IsAbstract: false, IsStatic: false, DeclaredAccessibility: Accessibility.Public })
            .ToList();
        return $$"""
                private static NodeField[]? fields;
                public {{type.Name}}() => NodeKind = NodeKind.{{type.Name}};
                public override string Type => "{{(type.BaseType?.Name == "Literal" ? "Literal" : type.Name)}}";
                public override NodeField[] Fields => fields ??= [{{string.Join(", ", fields.Select(Describe))}}];
                public override object? GetField(int index) => index switch { {{string.Concat(fields.Select((field, i) => $"{i} => {field.Name}, "))}}_ => null };
                public override bool TrySetField(int index, object? value)
                {
                    {{string.Concat(fields.Select(Setter))}}
                    return false;
                }
                public override void PushChildren(NodeStack stack) { {{string.Concat(Enumerable.Reverse(fields).Select(Push))}}}
            """;
    }

    private static string ShapeOf(IPropertySymbol field) =>
        field.Type is IArrayTypeSymbol ? "Children" : IsNode(field.Type) ? "Child" : "Value";

    private static string Describe(IPropertySymbol field)
    {
        var typeScriptOnly =
            field.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "TypeScriptOnlyAttribute");
        return $"new(\"{char.ToLowerInvariant(field.Name[0])}{field.Name.Substring(1)}\", FieldShape.{ShapeOf(field)}, {(typeScriptOnly ? "true" : "false")})";
    }

    private static string Push(IPropertySymbol field) => ShapeOf(field) switch
    {
        "Children" => $"if ({field.Name}.Length > 0) stack.PushReversed({field.Name}); ",
        "Child" => $"stack.Push({field.Name}); ",
        _ => "",
    };

    private static string Setter(IPropertySymbol field, int index)
    {
        if (field.IsReadOnly)
            return $"if (index == {index}) return true;\n";
        var test = field.Type switch
        {
            IArrayTypeSymbol array => $"ListOf<{array.ElementType.ToDisplayString()}>(value) is {{ }} v{index}",
            _ => $"value is {field.Type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString()} v{index}",
        };
        var setter = $"if (index == {index} && {test}) {{ {field.Name} = v{index}; return true; }}\n";
        return field.NullableAnnotation == NullableAnnotation.Annotated
            ? setter + $"if (index == {index} && value is null) {{ {field.Name} = null; return true; }}\n"
            : setter;
    }
}
