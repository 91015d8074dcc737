using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lint.Generators;

/// <summary>
/// Lists the classes marked as rules, so that adding one edits no central list and finding one needs no reflection.
/// </summary>
[Generator]
public sealed class RuleGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var rules = context.SyntaxProvider.ForAttributeWithMetadataName(
            "Lint.Rules.RuleAttribute", static (_, _) => true, static (found, _) => Read((INamedTypeSymbol)found.TargetSymbol, found.Attributes[0]));
        context.RegisterSourceOutput(rules.Collect(), static (output, all) => output.AddSource("BuiltInRules.g.cs", Write(all)));
    }

    private static (string Id, string Metadata, string Create, string Docs) Read(
        INamedTypeSymbol type, AttributeData rule)
    {
        string Named(string name, string fallback) => rule.NamedArguments.Where(pair => pair.Key == name).Select(pair => Code(pair.Value)).FirstOrDefault() ?? fallback;

        var replacedBy = Attributes(type, "DeprecatedAttribute").Select(Arguments).FirstOrDefault() ?? "null";
        var options = new List<AttributeData>();
        for (var owner = type; owner is not null; owner = owner.BaseType)
            options.InsertRange(0, Attributes(owner, "OptionAttribute"));
        var example = Attributes(type, "ExampleAttribute").Select(Construct).FirstOrDefault() ?? $"{type.Name}NeedsAnExampleAttribute";
        return (
            rule.ConstructorArguments.FirstOrDefault().Value as string ?? type.Name,
            $"Describe({Arguments(rule)}, {Named("Fixable", "Fixable.None")}, {Named("HasSuggestions", "false")}, "
                + $"{Named("Recommended", "false")}, {Named("NeedsTypes", "false")}, {replacedBy})",
            $"new global::{type.ToDisplayString()}({(type.InstanceConstructors.Any(constructor => constructor.Parameters.Length == 1) ? "options" : "")})",
            $"new({example}, [{string.Join(", ", options.Select(Construct))}])");
    }

    private static IEnumerable<AttributeData> Attributes(INamedTypeSymbol type, string name) =>
        type.GetAttributes().Where(attribute => attribute.AttributeClass?.Name == name);

    private static string Construct(AttributeData attribute) =>
        $"new({Arguments(attribute)}) {{ {string.Join(", ", attribute.NamedArguments.Select(pair => $"{pair.Key} = {Code(pair.Value)}"))} }}";

    private static string Arguments(AttributeData attribute) =>
        string.Join(", ", attribute.ConstructorArguments.Select(Code));

    private static string Code(TypedConstant value) =>
        value.Kind == TypedConstantKind.Array ? $"[{string.Join(", ", value.Values.Select(Code))}]" : value.ToCSharpString();

    // Each rule is made in a method of its own, so that a run loads only the classes of the rules that are on.
    private static string Write(ImmutableArray<(string Id, string Metadata, string Create, string Docs)> found)
    {
        var rules = found.OrderBy(rule => rule.Id, StringComparer.Ordinal).ToList();
        string Each(Func<int, string> line) => string.Join("\n", Enumerable.Range(0, rules.Count).Select(line));
        const string Otherwise = "_ => throw new System.ArgumentOutOfRangeException(nameof(index))";
        return $$"""
            #nullable enable
            namespace Lint.Rules;
            static partial class BuiltInRules
            {
                private const int Count = {{rules.Count}};
                private static int IndexOf(string id) => id switch { {{Each(i => $"\"{rules[i].Id}\" => {i},")}} _ => -1 };
                private static RuleMetadata MetadataAt(int index) => index switch { {{Each(i => $"{i} => Describe{i}(),")}} {{Otherwise}} };
                internal static Rule CreateAt(int index, RuleOptions options) => index switch { {{Each(i => $"{i} => Create{i}(options),")}} {{Otherwise}} };
                internal static RuleDocs DocsAt(int index) => index switch { {{Each(i => $"{i} => {rules[i].Docs},")}} {{Otherwise}} };
                {{Each(i => $"{NoInlining} private static RuleMetadata Describe{i}() => {rules[i].Metadata};")}}
                {{Each(i => $"{NoInlining} private static Rule Create{i}(RuleOptions options) => {rules[i].Create};")}}
            }
            """;
    }

    private const string NoInlining =
        "[System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]";
}
