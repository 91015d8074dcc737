using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Lint.Markup.CSharpValues;

namespace Lint.Markup;

/// <summary>
/// Reads <see cref="ServerFacts"/> with Roslyn's parser, which is loaded only when this is first called.
/// </summary>
internal sealed class CSharpReader
{
    private const string Invokable = "JSInvokable";

    private readonly ServerFacts facts;
    private readonly CSharpValues values;

    private CSharpReader(SyntaxNode root, ServerFacts facts) => (this.facts, values) = (facts, new CSharpValues(root));

    private static CSharpParseOptions Options => new(LanguageVersion.Preview, DocumentationMode.None);

    public static SyntaxNode Parse(string text) =>
        SyntaxFactory.ParseCompilationUnit(WithoutConditions(text), options: Options);

    public static ServerFacts ReadFile(string text)
    {
        var facts = new ServerFacts { Traits = TraitsOf(text) };
        var root = Parse(text);
        var reader = new CSharpReader(root, facts);
        var routes = new RouteReader(reader.values, facts);
        foreach (var node in root.DescendantNodes())
        {
            if (node is ClassDeclarationSyntax type)
                reader.ReadClass(type);
            else if (node is MethodDeclarationSyntax method)
                reader.ReadInvokable(method);
            else
                routes.Read(node);
        }
        return facts;
    }

    /// <summary>Markup may stand between a component's members, so each invokable one is parsed by itself.</summary>
    public static ServerFacts ReadComponent(string text)
    {
        var facts = new ServerFacts { Traits = TraitsOf(text) };
        for (var at = Next(0); at >= 0; at = Next(at + 1))
        {
            var start = text.LastIndexOf('[', at);
            var member = start < 0
                ? null : SyntaxFactory.ParseMemberDeclaration(text, start, Options, consumeFullText: false);
            if (member is MethodDeclarationSyntax method)
                new CSharpReader(method, facts).ReadInvokable(method);
        }
        return facts;

        int Next(int from) => text.IndexOf(Invokable, from, StringComparison.Ordinal);
    }

    // The symbols of the build are not known, so the code of every branch counts.
    private static string WithoutConditions(string text) => text.Contains("#if", StringComparison.Ordinal)
        ? string.Join('\n', text.Split('\n').Select(BlankIfCondition))
        : text;

    private static string BlankIfCondition(string line) =>
        line.AsSpan().TrimStart() is ['#', 'i', 'f', ..] or ['#', 'e', 'l', ..] or ['#', 'e', 'n', 'd', 'i', 'f', ..]
            ? new string(' ', line.Length)
            : line;

    private static ServerTraits TraitsOf(string text)
    {
        return If("DotNetObjectReference", ServerTraits.SharesObjects)
            | If("SuppressAsyncSuffixInActionNames", ServerTraits.KeepsAsyncSuffix)
            | If("System.Web.Mvc", ServerTraits.Classic)
            | If("System.Web.Http", ServerTraits.Classic);

        ServerTraits If(string word, ServerTraits trait) =>
            text.Contains(word, StringComparison.Ordinal) ? trait : default;
    }

    private static ServerTraits TraitsOfBase(string name) => name switch
    {
        "IRouter" or "RouteBase" or "IRule" or "IOutboundParameterTransformer" or "IPageRouteModelConvention"
            or "IApplicationModelConvention" or "IApplicationModelProvider" or "EndpointDataSource"
            => ServerTraits.CustomRouting,
        "ControllerActionInvoker" or "ApiControllerActionSelector" or "IActionSelector" => ServerTraits.CustomNames,
        "ServerlessHub" => ServerTraits.ServerlessHub,
        _ => ServerTraits.None,
    };

    private static List<string> NumbersOf(MethodDeclarationSyntax method) =>
    [
        .. method.ParameterList.Parameters
            .Where(parameter => parameter.Type?.ToString().TrimEnd('?') is "int" or "long" or "Guid")
            .Select(parameter => parameter.Identifier.ValueText),
    ];

    private void ReadClass(ClassDeclarationSyntax type)
    {
        var bases = type.BaseList?.Types.Select(item => NameOf(item.Type)).ToList() ?? [];
        bases.ForEach(name => facts.Traits |= TraitsOfBase(name));
        var isInterface = bases is [['I', >= 'A' and <= 'Z', ..], ..];
        var namespaces = type.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse().Select(item => item.Name);
        var methods = type.Members.OfType<MethodDeclarationSyntax>().Where(IsReachable)
            .Select(method => new CodeMethod(method.Identifier.ValueText, AttributesOf(method), NumbersOf(method)));
        facts.Classes.Add(new(
            type.Identifier.ValueText, string.Join('.', namespaces), isInterface ? null : bases.FirstOrDefault(),
            type.Modifiers.Any(SyntaxKind.AbstractKeyword), AttributesOf(type), [.. methods]));

        static bool IsReachable(MethodDeclarationSyntax method) => method.Identifier.ValueText == "HandleUnknownAction"
            || method.Modifiers.Any(SyntaxKind.PublicKeyword) && !method.Modifiers.Any(SyntaxKind.StaticKeyword);
    }

    private void ReadInvokable(MethodDeclarationSyntax method) => facts.Invokables.AddRange(AttributesOf(method)
        .Where(attribute => attribute.Name == Invokable)
        .Select(attribute => attribute.Arguments.FirstOrDefault() ?? method.Identifier.ValueText));

    private List<CodeAttribute> AttributesOf(MemberDeclarationSyntax member) =>
        [.. member.AttributeLists.SelectMany(list => list.Attributes).Select(Read)];

    private CodeAttribute Read(AttributeSyntax attribute)
    {
        var name = NameOf(attribute.Name);

        // As in [AcceptVerbs("GET", Route = "api/rows")].
        var route = attribute.ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.Text == "Route");
        if (route is not null && name.StartsWith("AcceptVerbs", StringComparison.Ordinal))
            return new("Route", [values.TextOf(route.Expression)]);
        var arguments = attribute.ArgumentList?.Arguments.Where(argument => argument.NameEquals is null) ?? [];
        return new(
            name.EndsWith("Attribute", StringComparison.Ordinal) ? name[..^"Attribute".Length] : name,
            [.. arguments.Select(argument => values.TextOf(argument.Expression))]);
    }
}
