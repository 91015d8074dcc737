using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lint.Markup;

/// <summary>
/// Works out the strings of one C# file, with a <see cref="ServerFacts.Hole"/> for what is not in sight.
/// </summary>
internal sealed class CSharpValues(SyntaxNode root)
{
    // Constants may refer to each other in a circle, or double at each step.
    private const int MaxDepth = 12;

    private static readonly string Hole = ServerFacts.Hole.ToString();

    private ILookup<string, VariableDeclaratorSyntax> Variables =>
        field ??= root.DescendantNodes().OfType<VariableDeclaratorSyntax>().ToLookup(item => item.Identifier.ValueText);

    /// <summary>The last name of a type or a member, without type arguments.</summary>
    public static string NameOf(SyntaxNode? node) => node switch
    {
        SimpleNameSyntax name => name.Identifier.ValueText,
        QualifiedNameSyntax name => NameOf(name.Right),
        AliasQualifiedNameSyntax name => NameOf(name.Name),
        MemberAccessExpressionSyntax member => NameOf(member.Name),
        MemberBindingExpressionSyntax member => NameOf(member.Name),
        _ => "",
    };

    /// <summary>What the nearest variable or field of that name starts as.</summary>
    public ExpressionSyntax? InitializerOf(IdentifierNameSyntax name)
    {
        var text = name.Identifier.ValueText;
        foreach (var scope in name.Ancestors())
        {
            var parameters = (scope as BaseMethodDeclarationSyntax)?.ParameterList.Parameters ?? default;
            if (parameters.Any(parameter => parameter.Identifier.ValueText == text))
                return null;
            if (Variables[text].FirstOrDefault(variable => ScopeOf(variable) == scope) is { } found)
                return found.Initializer?.Value;
        }
        return null;
    }

    public string TextOf(ExpressionSyntax? node, int depth = 0) => depth > MaxDepth ? Hole : node switch
    {
        LiteralExpressionSyntax { Token.Value: string text } => text,
        BinaryExpressionSyntax { OperatorToken.Text: "+" } sum =>
            TextOf(sum.Left, depth + 1) + TextOf(sum.Right, depth + 1),
        InterpolatedStringExpressionSyntax text => string.Concat(text.Contents.Select(part => TextOf(part, depth))),
        InvocationExpressionSyntax { ArgumentList.Arguments: [var only] } call when NameOf(call.Expression) == "nameof"
            => NameOf(only.Expression),
        InvocationExpressionSyntax { ArgumentList.Arguments: [var format, ..] } call
            when NameOf(call.Expression) == "Format"
            => WithHoles(TextOf(format.Expression, depth + 1)),
        BaseObjectCreationExpressionSyntax { ArgumentList.Arguments: [var only] } => TextOf(only.Expression, depth + 1),
        IdentifierNameSyntax name => TextOf(InitializerOf(name), depth + 3),
        _ => Hole,
    };

    private static SyntaxNode? ScopeOf(VariableDeclaratorSyntax variable) =>
        variable.Parent?.Parent?.Parent is var scope && scope is GlobalStatementSyntax ? scope.Parent : scope;

    private static string WithHoles(string format)
    {
        for (var i = 0; i < 10; i++)
            format = format.Replace($"{{{i}}}", Hole, StringComparison.Ordinal);
        return WithSingleBraces(format);
    }

    private static string WithSingleBraces(string text) =>
        text.Replace("{{", "{", StringComparison.Ordinal).Replace("}}", "}", StringComparison.Ordinal);

    private string TextOf(InterpolatedStringContentSyntax part, int depth) => part is InterpolatedStringTextSyntax text
        ? WithSingleBraces(text.TextToken.ValueText)
        : TextOf(((InterpolationSyntax)part).Expression, depth + 1);
}
