using System.Text.RegularExpressions;
using static Lint.Markup.ScriptValues;

namespace Lint.Markup;

/// <summary>Finds where a script looks an element up by its id, and whether it relies on finding it.</summary>
internal sealed partial class ElementFinder(ScriptValues values)
{
    /// <summary>Whether a node is what a script searches the page for.</summary>
    public static bool IsSought(Node node) => node.Parent is CallExpression call && call.Arguments is [var first, ..]
        && first == node
        && NameOf(call.Callee) is "getElementById" or "querySelector" or "querySelectorAll" or "$" or "jQuery";

    public ScriptUse? Find(Node node)
    {
        if (node is not CallExpression { Arguments: [var argument] } call || !IsSought(argument))
            return null;
        var name = NameOf(call.Callee);
        var isOfJQuery = name is "$" or "jQuery";

        // Another document, such as a frame's, may have any element.
        var isOnPage = call.Callee is MemberExpression member
            ? member.Object is Identifier { Name: "document" } : isOfJQuery;
        if (!isOnPage || argument is not (StringLiteral or TemplateLiteral or Identifier))
            return null;
        var text = values.TextOf(argument);
        var match = Selector().Match(name == "getElementById" ? "#" + text : text);
        if (!match.Success || name == "getElementById" && match.Groups["id"].Value != text)
            return null;
        Node? element = isOfJQuery ? FirstOf(call) : name == "querySelectorAll" ? null : call;
        var isNeeded = element is not null && IsNeeded(element) && !IsTestedAround(call, text);
        return new(isNeeded ? UseKind.NeededElement : UseKind.Element, match.Groups["id"].Value, argument.Span);
    }

    private static MemberExpression? FirstOf(CallExpression query) =>
        query.Parent is MemberExpression { Computed: true, Property: NumberLiteral } item ? item : null;

    private static Node WithoutAssertions(Node node) =>
        node.Parent is TSNonNullExpression or TSAsExpression or TSTypeAssertion ? WithoutAssertions(node.Parent) : node;

    private static bool IsDereferenced(Node node) =>
        WithoutAssertions(node) is { Parent: MemberExpression { Optional: false } member } value
            && member.Object == value;

    private static bool IsTestedAround(Node node, string sought) => node.Ancestors.Any(outer =>
        ((outer as IfStatement)?.Test ?? (outer as ConditionalExpression)?.Test
            ?? (outer as LogicalExpression)?.Left) is { } test
        && !test.Span.Contains(node.Span) && test.Text.Contains(sought.TrimStart('#'), StringComparison.Ordinal));

    private bool IsNeeded(Node element)
    {
        if (WithoutAssertions(element).Parent is not VariableDeclarator { Id: Identifier name })
            return IsDereferenced(element);
        var uses = values.Scopes.VariableOf(name)?.References.Where(reference => !reference.IsInit).ToList() ?? [];
        return uses.Exists(use => IsDereferenced(use.Identifier))
            && uses.TrueForAll(use => IsDereferenced(use.Identifier) || use.Identifier.Parent is Invocation);
    }

    // A list of selectors may find another element.
    [GeneratedRegex(@"^#(?<id>[A-Za-z_][\w-]*)(?:[\s.:\[>][^,\\]*)?$")]
    private static partial Regex Selector();
}
