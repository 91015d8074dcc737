using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Lint.Markup.CSharpValues;

namespace Lint.Markup;

/// <summary>Finds the JS interop calls of a C# file, and what they are called on, with Roslyn's parser.</summary>
internal sealed class InteropReader
{
    private const string Import = "import";

    private readonly CSharpValues values;
    private readonly List<InvocationExpressionSyntax> calls = [];
    private readonly List<(string Name, ExpressionSyntax Value)> assignments = [];
    private readonly HashSet<string> runtimes = [];
    private readonly HashSet<string> objects = [];

    private InteropReader(SyntaxNode root)
    {
        values = new CSharpValues(root);
        foreach (var node in root.DescendantNodes())
            Note(node);
    }

    public static void Read(string text, PageFacts facts)
    {
        var reader = new InteropReader(CSharpReader.Parse(text));
        facts.Runtimes.UnionWith(reader.runtimes);
        foreach (var call in reader.calls)
            reader.ReadCall(call, facts);
    }

    private static bool IsInterop(InvocationExpressionSyntax call) => call.ArgumentList.Arguments.Count > 0
        && NameOf(call.Expression) is "InvokeAsync" or "InvokeVoidAsync" or "Invoke" or "InvokeVoid"
        && ReceiverOf(call).Length > 0;

    private static string ReceiverOf(InvocationExpressionSyntax call) => NameOf(Bare(call.Expression switch
    {
        MemberAccessExpressionSyntax member => member.Expression,
        MemberBindingExpressionSyntax => call.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>(
            access => access.WhenNotNull.Span.Contains(call.Span))?.Expression,
        _ => null,
    }));

    private static ExpressionSyntax? Bare(ExpressionSyntax? value) => value switch
    {
        PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } assertion => Bare(assertion.Operand),
        ParenthesizedExpressionSyntax inner => Bare(inner.Expression),
        _ => value,
    };

    private static bool IsNothing(ExpressionSyntax value) =>
        Bare(value) is LiteralExpressionSyntax { Token.Text: "null" or "default" };

    private void Note(SyntaxNode node)
    {
        switch (node)
        {
            case InvocationExpressionSyntax call when IsInterop(call):
                calls.Add(call);
                break;
            case AssignmentExpressionSyntax assignment:
                assignments.Add((NameOf(assignment.Left), assignment.Right));
                break;
            case VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax declaration } variable:
                Declare(variable.Identifier, declaration.Type, variable.Initializer);
                break;
            case PropertyDeclarationSyntax property:
                Declare(property.Identifier, property.Type, property.Initializer);
                break;
            case ParameterSyntax parameter:
                Declare(parameter.Identifier, parameter.Type, null);
                break;
            case DeclarationPatternSyntax { Designation: SingleVariableDesignationSyntax variable } pattern:
                Declare(variable.Identifier, pattern.Type, null);
                break;
        }
    }

    private void Declare(SyntaxToken name, TypeSyntax? type, EqualsValueClauseSyntax? initializer)
    {
        var typeName = NameOf((type as NullableTypeSyntax)?.ElementType ?? type);
        if (typeName is "IJSRuntime" or "IJSInProcessRuntime")
            runtimes.Add(name.ValueText);
        else if (typeName is "IJSObjectReference" or "IJSInProcessObjectReference")
            objects.Add(name.ValueText);
        if (initializer is not null)
            assignments.Add((name.ValueText, initializer.Value));
    }

    private void ReadCall(InvocationExpressionSyntax call, PageFacts facts)
    {
        if (PathImportedBy(call) is { } path)
            facts.Imports.Add(path);
        var argument = Argument(call, 0, "identifier");
        if (ConstantOf(argument) is not (not Import and { } identifier))
            return;
        var receiver = ReceiverOf(call);
        var module = ModuleOf(receiver) ?? ModuleOf(TaskBehind(receiver));
        if (module is null && objects.Contains(receiver))
            return;
        var isComputed = argument is not LiteralExpressionSyntax;
        if (isComputed)
            facts.MaybeUsed.UnionWith(identifier.Split('.'));
        var span = new TextSpan(argument!.SpanStart, argument.Span.End);
        facts.Calls.Add(new(identifier, span, receiver, module, IsNew: isComputed || IsImportComputed(receiver)));
    }

    private string? ConstantOf(ExpressionSyntax? value) =>
        values.TextOf(value) is [_, ..] text && RequestPath.IsKnown(text) ? text : null;

    private string? PathImportedBy(InvocationExpressionSyntax call) =>
        ConstantOf(Argument(call, 0, "identifier")) == Import ? ConstantOf(Argument(call, 1, "args")) : null;

    private List<ExpressionSyntax> AssignedTo(string name) =>
        [.. assignments.Where(item => item.Name == name && !IsNothing(item.Value)).Select(item => item.Value)];

    /// <summary>The one import in a value, which may be awaited or be inside a lazy task, but is no choice.</summary>
    private InvocationExpressionSyntax? ImportIn(ExpressionSyntax value)
    {
        var isChoice = value.DescendantNodesAndSelf()
            .Any(node => node is ConditionalExpressionSyntax or BinaryExpressionSyntax { OperatorToken.Text: "??" });
        return !isChoice && calls.FindAll(call => value.Span.Contains(call.Span)) is [var only] ? only : null;
    }

    /// <summary>The path that a variable is imported from, unless it is assigned anything else as well.</summary>
    private string? ModuleOf(string name)
    {
        var paths = AssignedTo(name).Select(value => ImportIn(value) is { } call ? PathImportedBy(call) : null);
        return paths.Distinct().ToList() is [var only] ? only : null;
    }

    private bool IsImportComputed(string receiver) => AssignedTo(receiver).Concat(AssignedTo(TaskBehind(receiver)))
        .Any(value => ImportIn(value) is { } call && PathImportedBy(call) is not null
            && Argument(call, 1, "args") is not LiteralExpressionSyntax);

    /// <summary>The lazy task behind <c>var module = await moduleTask.Value;</c>, or empty.</summary>
    private string TaskBehind(string name)
    {
        var tasks = AssignedTo(name).Select(value => (value as AwaitExpressionSyntax)?.Expression switch
        {
            MemberAccessExpressionSyntax member when NameOf(member) == "Value" => NameOf(member.Expression),
            var other => NameOf(other),
        });
        return tasks.Distinct().ToList() is [var only] ? only : "";
    }
}
