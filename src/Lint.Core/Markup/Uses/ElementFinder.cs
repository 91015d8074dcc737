using System.Text.RegularExpressions;
using static Lint.Markup.ScriptValues;

namespace Lint.Markup;

/// <summary>Finds where a script looks an element up by its id.</summary>
internal sealed partial class ElementFinder(ScriptValues values)
{
    private const string ById = "getElementById";

    private readonly Reliance reliance = new(values);

    /// <summary>Whether a node is what a script searches the page for.</summary>
    public static bool IsSought(Node node) => node.Parent is CallExpression { Arguments: [var first, ..] } call
        && first == node
        && NameOf(call.Callee) is ById or "querySelector" or "querySelectorAll" or "$" or "jQuery" or "find";

    public ScriptUse? Find(Node node)
    {
        if (node is not CallExpression { Arguments: [var argument, ..] } call || !IsSought(argument))
            return null;
        if (argument is not (StringLiteral or TemplateLiteral or Identifier) || IdIn(call, argument) is not { } id)
            return null;

        var kind = IsOnPage(call) && !IsTestedFirst(call, id) ? KindOf(call) : UseKind.Element;
        return new(kind, id, argument.Span);
    }

    // Another document, such as a frame's or a parsed one, may have any element.
    private static bool IsOnPage(CallExpression call) => call.Callee switch
    {
        MemberExpression { Object.Text: "document" or "window.document" } => true,
        MemberExpression { Object: Identifier or ThisExpression } member =>
            NameOf(member) != ById && !OtherDocument().IsMatch(member.Object.Text),
        _ => call is { Callee: Identifier { Name: "$" or "jQuery" }, Arguments: [_] },
    };

    private static bool IsTestedFirst(Node search, string id)
    {
        return search.Ancestors.SelectMany(TestsOf).Any(test => test.End <= search.Start && Mentions(test));

        bool Mentions(Node test) => test.Subtree.Any(node => node is StringLiteral text
            && text.Value.TrimStart('#') == id && text.Parent is CallExpression call && !Reliance.IsRead(call));
    }

    private static IEnumerable<Node> TestsOf(Node outer) => outer switch
    {
        IfStatement branch => [branch.Test],
        ConditionalExpression choice => [choice.Test],
        LogicalExpression logical => [logical.Left],
        StatementList block => block.Body.OfType<IfStatement>().Select(branch => branch.Test),
        _ => [],
    };

    private UseKind KindOf(CallExpression search) => NameOf(search.Callee) switch
    {
        "$" or "jQuery" or "find" => reliance.OnQuery(search),
        "querySelectorAll" => UseKind.Element,
        _ => reliance.OnElement(search),
    };

    private string? IdIn(CallExpression call, Node argument)
    {
        var text = values.TextOf(argument);
        var isById = NameOf(call.Callee) == ById;
        var id = Selector().Match(isById ? "#" + text : text).Groups["id"];
        return id.Success && (!isById || id.Value == text) ? id.Value : null;
    }

    [GeneratedRegex("doc|frame|win|parent|opener|svg|xml|html|body|resp|data|root", RegexOptions.IgnoreCase)]
    private static partial Regex OtherDocument();

    // A list of selectors may find another element.
    [GeneratedRegex(@"^#(?<id>[A-Za-z_][\w-]*)(?:[\s.:\[>][^,\\]*)?$")]
    private static partial Regex Selector();
}
