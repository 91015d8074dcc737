using System.Text.RegularExpressions;
using static Lint.Markup.ScriptValues;

namespace Lint.Markup;

/// <summary>Collects the strings of a script that may become ids, and the functions that make ids of others'.</summary>
internal static partial class ScriptIds
{
    public static void Read(Node node, PageFacts facts)
    {
        if (node is StringLiteral or TemplateElement)
            ReadString(node, facts);
        else if (node is Identifier or MemberExpression && IsGivenAsId(node))
            NoteMaker(node, facts);
    }

    private static void ReadString(Node node, PageFacts facts)
    {
        var text = (node as StringLiteral)?.Value ?? ((TemplateElement)node).Raw;
        var part = node is TemplateElement ? node.Parent! : node;
        var whole = WholeOf(part);
        if (!text.Contains('<') && IsOnlyRead(whole))
            return;
        IdFacts.ReadAttributes(text, facts);
        var isFollowed = node is TemplateElement { Tail: false } || part.End < whole.End;
        var isPreceded = part is TemplateLiteral template && template.Quasis[0] != node || part.Start > whole.Start;
        if (isFollowed && OpenAttribute().Match(text) is { Success: true } start)
        {
            IdFacts.AddPattern(start.Groups["id"].Value + ServerFacts.Hole, facts);
            NoteMaker(node, facts);
        }
        if (isPreceded && EndOfAttribute().Match(text) is { Success: true } end)
            IdFacts.AddPattern(ServerFacts.Hole + end.Value, facts);
        var pattern = (isPreceded, isFollowed) switch
        {
            (true, false) => IdFacts.PatternOf(ServerFacts.Hole + text),
            (false, true) => IdFacts.PatternOf(text + ServerFacts.Hole),
            _ => null,
        };
        if (IdFacts.IsId(text))
            AddWord(text, whole, facts);
        if (pattern is not null)
            AddWord(pattern, whole, facts);
    }

    private static void AddWord(string word, Node whole, PageFacts facts)
    {
        if (whole.Parent is CallExpression call && !IsGivenAsId(whole) && NameOf(call.Callee) is [_, ..] callee)
            facts.PassedWords.Add($"{callee} {word}");
        else
            facts.PossibleIds.Add(word);
    }

    private static bool IsGivenAsId(Node value) => value.Parent switch
    {
        AssignmentExpression assignment => assignment.Right == value && IsNameOfId(NameOf(assignment.Left)),
        Property property => property.Value == value && IsNameOfId(NameOf(property)),
        CallExpression { Arguments: [StringLiteral { Value: "id" }, var second] } => second == value,
        _ => false,
    };

    private static bool IsNameOfId(string name) => name is "id" or [.., 'I', 'd' or 'D'];

    private static void NoteMaker(Node inside, PageFacts facts)
    {
        foreach (var function in inside.Ancestors.OfType<Function>())
        {
            facts.IdMakers.Add(function.Id?.Name ?? function.Parent switch
            {
                VariableDeclarator declarator => NameOf(declarator.Id),
                AssignmentExpression assignment => NameOf(assignment.Left),
                var other => NameOf(other),
            });
        }
    }

    private static bool IsOnlyRead(Node text) => text.Parent switch
    {
        BinaryExpression or SwitchCase or MemberExpression or ImportDeclaration or TSLiteralType => true,
        Property property => property.Key == text || IsNameOfOtherThing(NameOf(property)),
        AssignmentExpression assignment => IsNameOfOtherThing(NameOf(assignment.Left)),
        CallExpression { Arguments: [var first, ..] } call =>
            ElementFinder.IsSought(text) || first == text && TakesOtherName(NameOf(call.Callee)),
        ConditionalExpression or LogicalExpression => IsOnlyRead(text.Parent),
        _ => false,
    };

    private static bool IsNameOfOtherThing(string holder) => holder is "className" or "class" or "url" or "href"
        or "method" or "display" or "title" or "textContent" or "innerText";

    private static bool TakesOtherName(string function) => function is "data" or "attr" or "prop" or "css"
        or "on" or "off" or "trigger" or "addEventListener" or "removeEventListener" or "invoke"
        or "hasClass" or "addClass" or "removeClass" or "toggleClass" or "closest" or "createElement"
        or "getItem" or "setItem" or "removeItem" or "getAttribute" or "setAttribute" or "log" or "alert"
        or "getElementsByName" or "getElementsByClassName" or "getElementsByTagName" or "includes" or "indexOf";

    [GeneratedRegex(@"\bid=\\?[""']?(?<id>[\w-]*)$")]
    private static partial Regex OpenAttribute();

    [GeneratedRegex(@"^[\w-]+(?=\\?[""'])")]
    private static partial Regex EndOfAttribute();
}
