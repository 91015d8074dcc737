using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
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

    private HashSet<string> Assigned => field ??=
        [.. root.DescendantNodes().OfType<AssignmentExpressionSyntax>().Select(assignment => NameOf(assignment.Left))];

    public static ExpressionSyntax? Argument(InvocationExpressionSyntax call, int place, params string[] names)
    {
        var all = call.ArgumentList.Arguments;
        var named = all.FirstOrDefault(argument => names.Contains(NameOf(argument.NameColon?.Name)));
        return (named ?? (place < all.Count && all[place].NameColon is null ? all[place] : null))?.Expression;
    }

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

    /// <summary>The value of the nearest variable or field of that name, if it never changes.</summary>
    public ExpressionSyntax? InitializerOf(IdentifierNameSyntax name)
    {
        var text = name.Identifier.ValueText;
        foreach (var scope in name.Ancestors())
        {
            if (HasParameter(scope, text))
                return null;
            if (Variables[text].FirstOrDefault(variable => ScopeOf(variable) == scope) is { } found)
                return ValueOf(found);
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
        MemberAccessExpressionSyntax member => TextOf(FieldOf(member), depth + 3),
        _ => Hole,
    };

    private static bool HasParameter(SyntaxNode scope, string name) => scope.ChildNodes().Any(child => child switch
    {
        ParameterListSyntax list => list.Parameters.Any(parameter => parameter.Identifier.ValueText == name),
        ParameterSyntax parameter => parameter.Identifier.ValueText == name,
        _ => false,
    });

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

    private ExpressionSyntax? FieldOf(MemberAccessExpressionSyntax member)
    {
        var fields = Variables[NameOf(member)].Where(variable =>
            (ScopeOf(variable) as TypeDeclarationSyntax)?.Identifier.ValueText == NameOf(member.Expression));
        return fields.ToList() is [var only] ? ValueOf(only) : null;
    }

    // Another file may assign to a field.
    private ExpressionSyntax? ValueOf(VariableDeclaratorSyntax variable)
    {
        var modifiers = (variable.Parent?.Parent as FieldDeclarationSyntax)?.Modifiers;
        var isLocalOrReadOnly = modifiers?.Any(SyntaxKind.ReadOnlyKeyword) != false;
        var isFixed = modifiers?.Any(SyntaxKind.ConstKeyword) == true
            || isLocalOrReadOnly && !Assigned.Contains(variable.Identifier.ValueText);
        return isFixed ? variable.Initializer?.Value : null;
    }

    private string TextOf(InterpolatedStringContentSyntax part, int depth) => part is InterpolatedStringTextSyntax text
        ? WithSingleBraces(text.TextToken.ValueText)
        : TextOf(((InterpolationSyntax)part).Expression, depth + 1);
}
