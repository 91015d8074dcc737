using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>Collects the ids that a file gives to elements, and all else that may become one.</summary>
internal static partial class IdFacts
{
    /// <summary>Stands for the computed start or end of an id.</summary>
    public const char Any = '*';

    private const int ShortestAffix = 3;
    private const int LongestId = 80;

    public static bool IsIdChar(char c) => char.IsLetterOrDigit(c) || c is '_' or '-';

    public static bool MayBecomeId(HtmlTag tag, HtmlAttribute attribute)
    {
        var isCustomTag = tag.Name.AsSpan().ContainsAny(':', '-') || char.IsUpper(tag.Name[0]);
        var name = attribute.Name.ToLowerInvariant();
        return name == "id" ? isCustomTag || tag["runat"] is not null
            : isCustomTag || name == "asp-for" || name.EndsWith("id", StringComparison.Ordinal);
    }

    public static void ReadScript(Node node, PageFacts facts)
    {
        if (node is not (StringLiteral or TemplateElement))
            return;
        var text = (node as StringLiteral)?.Value ?? ((TemplateElement)node).Raw;
        var whole = node is TemplateElement ? node.Parent! : node;
        var isStart = node is TemplateElement { Tail: false } || whole.Parent is BinaryExpression { Operator: "+" };
        var isEnd = whole is TemplateLiteral template
            ? template.Quasis[0] != node : (whole.Parent as BinaryExpression)?.Right == whole;
        while (whole.Parent is BinaryExpression { Operator: "+" })
            whole = whole.Parent;
        if ((ElementFinder.IsSought(whole) || IsOnlyRead(whole)) && !text.Contains('<'))
            return;
        ReadText(text, facts);
        var tail = Tail().Match(text);
        if (isStart && tail.Success)
            AddPattern(tail.Groups["id"].Value + ServerFacts.Hole, facts);
        if (isEnd && Head().Match(text) is { Success: true } head)
            AddPattern(ServerFacts.Hole + head.Value, facts);
    }

    public static void ReadView(MarkupDocument document, PageFacts facts)
    {
        foreach (var id in document.IdValues)
            AddPattern(id, facts);
        facts.Ids.UnionWith(document.IdValues.Where(id => id.All(IsIdChar)));
        foreach (var value in document.HelperValues)
            AddName(value, facts);

        // Templates and scripts that do not parse have markup too.
        foreach (var region in document.Scripts.Select(script => script.Span).Concat(document.LooseCode))
            ReadAttributes(document.Text[region.Start..region.End], facts);
        foreach (var span in document.Server.Strings)
            ReadServerString(document.Text[span.Start..span.End], document.Text.AsSpan(span.End).TrimStart(), facts);
        if (document.IsRazor || document.Server.Spans.Count > 1)
        {
            foreach (Match helper in Helper().Matches(document.Text))
                AddName(helper.Groups["path"].Success ? helper.Groups["path"].Value : helper.Value, facts);
        }
    }

    private static bool IsOnlyRead(Node text) => text.Parent switch
    {
        BinaryExpression or SwitchCase => true,
        CallExpression call => call.Arguments is [var first, ..] && first == text && ScriptValues.NameOf(call.Callee)
            is "data" or "attr" or "on" or "addEventListener" or "hasClass" or "addClass" or "removeClass"
                or "toggleClass"
            or "getItem" or "setItem" or "log" or "getElementsByName" or "getElementsByClassName" or "find"
            or "closest",
        _ => false,
    };

    private static void ReadServerString(string literal, ReadOnlySpan<char> after, PageFacts facts)
    {
        var text = literal.TrimStart('$', '@').Trim('"');
        ReadText(text, facts);
        if (text.Length <= LongestId && !text.Contains(' '))
            AddName(text, facts);
        if (literal[0] == '$' || text.Contains("{0}", StringComparison.Ordinal))
            AddPattern(Interpolation().Replace(text, ServerFacts.Hole.ToString()), facts);
        else if (after is ['+', ..])
            AddPattern(text + ServerFacts.Hole, facts);
    }

    private static void ReadText(string text, PageFacts facts)
    {
        if (text.Length is > 0 and <= LongestId && text.All(IsIdChar))
            facts.PossibleIds.Add(text);
        else
            ReadAttributes(text, facts);
    }

    private static void ReadAttributes(string text, PageFacts facts)
    {
        if (text.Contains('='))
            facts.PossibleIds.UnionWith(Attribute().Matches(text).Select(match => match.Groups["id"].Value));
    }

    /// <summary>
    /// Helpers make <c>Address_City</c> of <c>Address.City</c>, and a template may put more before it.
    /// </summary>
    private static void AddName(string name, PageFacts facts)
    {
        var last = name.Trim('#', '@', '\'', '(', ')').Split('.')[^1];
        if (last.Length is > 0 and <= LongestId && last.All(IsIdChar))
            facts.PossibleIds.UnionWith([last, $"{Any}_{last}"]);
    }

    private static void AddPattern(string text, PageFacts facts)
    {
        var parts = text.Split(ServerFacts.Hole);
        if (parts.Length < 2)
            return;
        var (start, end) = (parts[0], parts[^1]);
        if (start.Length + end.Length >= ShortestAffix && (start + end).All(IsIdChar))
            facts.PossibleIds.Add($"{start}{Any}{end}");
    }

    [GeneratedRegex(@"(?i:\bid)\s*=\s*\\?[""']{0,2}(?<id>[\w-]+)")]
    private static partial Regex Attribute();

    [GeneratedRegex(@"(?:^|\bid=\\?[""']?)(?<id>[\w-]+)$")]
    private static partial Regex Tail();

    [GeneratedRegex(@"^[\w-]+(?=$|\\?[""'])")]
    private static partial Regex Head();

    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex Interpolation();

    [GeneratedRegex(@"=>\s*(?<path>[\w.\[\]]+)|\bnameof\((?<path>[\w.]+)|EditorForModel")]
    private static partial Regex Helper();
}
