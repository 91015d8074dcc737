using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>Collects the ids that a view gives to elements, and all else in it that may become one.</summary>
internal static partial class IdFacts
{
    /// <summary>Stands for the computed start or end of an id.</summary>
    public const char Any = '*';

    /// <summary>Stands for a computed part that is a number or a key, and so has a digit.</summary>
    public const char Number = '#';

    private const int ShortestAffix = 3;
    private const int LongestId = 80;
    private const int Context = 120;

    public static bool IsIdChar(char c) => char.IsLetterOrDigit(c) || c is '_' or '-';

    public static bool IsId(string text) => text.Length is > 0 and <= LongestId && text.All(IsIdChar);

    public static bool HasSeveralWords(string id) => id.Skip(1).Any(c => !char.IsLower(c));

    public static bool MayBecomeId(HtmlTag tag, HtmlAttribute attribute)
    {
        var isCustomTag = tag.Name.AsSpan().ContainsAny(':', '-') || char.IsUpper(tag.Name[0]);
        return attribute.Name.ToLowerInvariant() switch
        {
            "id" => isCustomTag || tag["runat"] is not null,
            "asp-for" => !tag.Is("label") && tag["id"] is null,
            var name => isCustomTag || name.EndsWith("id", StringComparison.Ordinal),
        };
    }

    public static void ReadView(MarkupDocument document, PageFacts facts)
    {
        var text = document.Text;
        foreach (var (id, source) in document.IdValues)
        {
            if (IsId(id))
                facts.Ids.Add(id);
            else
                AddPattern(id, facts, Counter().IsMatch(source) ? Number : Any);
        }
        foreach (var value in document.HelperValues)
            AddName(value, facts);

        // Templates and scripts that do not parse have markup too.
        foreach (var region in document.Scripts.Select(script => script.Span).Concat(document.LooseCode))
            ReadAttributes(text[region.Start..region.End], facts);
        foreach (var span in document.Server.Strings.Where(span => !OtherString().IsMatch(Before(text, span.Start))))
            ReadServerString(text[span.Start..span.End], text.AsSpan(span.End).TrimStart(), facts);
        if (document.IsRazor || document.Server.Spans.Count > 1)
            ReadHelpers(text, facts);
    }

    public static void ReadAttributes(string text, PageFacts facts)
    {
        if (!text.Contains('='))
            return;
        foreach (Match match in Attribute().Matches(text))
            (match.Groups["whole"].Success ? facts.Ids : facts.PossibleIds).Add(match.Groups["id"].Value);
    }

    public static void AddPattern(string text, PageFacts facts, char wildcard = Any)
    {
        if (PatternOf(text, wildcard) is { } pattern)
            facts.PossibleIds.Add(pattern);
    }

    /// <summary>Null unless a text has a hole, and enough of an id around it.</summary>
    public static string? PatternOf(string text, char wildcard = Any)
    {
        var parts = text.Split(ServerFacts.Hole);
        var (start, end) = (parts[0], parts[^1]);
        var isPattern = parts.Length > 1 && start.Length + end.Length >= ShortestAffix && IsId(start + end);
        return isPattern ? $"{start}{wildcard}{end}" : null;
    }

    /// <summary>As much of what precedes an offset as tells what is done with the thing there.</summary>
    public static ReadOnlySpan<char> Before(string text, int offset) =>
        text.AsSpan(Math.Max(0, offset - Context)..offset);

    private static void ReadHelpers(string text, PageFacts facts)
    {
        foreach (Match helper in Helper().Matches(text))
        {
            if (!OtherLambda().IsMatch(Before(text, helper.Index)))
                AddName(helper.Groups["path"].Success ? helper.Groups["path"].Value : helper.Value, facts);
        }
    }

    private static void ReadServerString(string literal, ReadOnlySpan<char> after, PageFacts facts)
    {
        var text = literal.TrimStart('$', '@').Trim('"');
        ReadAttributes(text, facts);

        // A selector finds an element, and makes none.
        if (!text.Contains(' ') && text is not ['#', ..])
            AddName(text, facts);
        if (literal[0] == '$' || text.Contains("{0}", StringComparison.Ordinal))
            AddPattern(Interpolation().Replace(text, ServerFacts.Hole.ToString()), facts);
        else if (after is ['+', ..])
            AddPattern(text + ServerFacts.Hole, facts);
    }

    /// <summary>
    /// Helpers make <c>Address_City</c> of <c>Address.City</c>, and a template may put more before it.
    /// </summary>
    private static void AddName(string name, PageFacts facts)
    {
        var last = name.Trim('#', '@', '\'', '(', ')').Split('.')[^1];
        if (IsId(last))
            facts.PossibleIds.UnionWith([last, $"{Any}_{last}"]);
    }

    [GeneratedRegex(@"(?<![\w-])id=\\?[""'](?<id>[\w-]+)(?<whole>\\?[""'][ >])"
        + @"|(?i:\bid)\s*=\s*\\?[""']{0,2}(?<id>[\w-]+)")]
    private static partial Regex Attribute();

    [GeneratedRegex(@"(?:@\(?|<%[=:#]\s*)(?:[ijn]|[\w.]*(?:\.Id|\.ID|[Ii]ndex|[Cc]ounter))\b(?!\.)")]
    private static partial Regex Counter();

    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex Interpolation();

    [GeneratedRegex(@"=>\s*(?<path>[\w.\[\]]+)|\bnameof\((?<path>[\w.]+)|EditorForModel")]
    private static partial Regex Helper();

    [GeneratedRegex(@"\b(?:(?:Label|DisplayName|ValidationMessage)For|Where|OrderBy\w*|Any)\(\s*\w+\s*$",
        RegexOptions.RightToLeft)]
    private static partial Regex OtherLambda();

    // Keys, the names of actions and views, and other attributes.
    [GeneratedRegex(@"(?:\w\[|[=!]=|\bcase|(?:\b(?:class|type|placeholder|[Aa]rea|[Tt]itle)|""Title""\])\s*="
        + @"|\b(?:Action|ActionLink|Page|BeginForm|Label|ValidationMessage|RenderSection\w*|IsInRole|T|L)"
        + @"\((?:""[^""]*"",\s*)*)\s*$", RegexOptions.RightToLeft)]
    private static partial Regex OtherString();
}
