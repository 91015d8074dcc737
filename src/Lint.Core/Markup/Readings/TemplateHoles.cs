using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>
/// What looks like a placeholder of another template language. It counts as one only where it does not parse.
/// </summary>
internal static partial class TemplateHoles
{
    private static readonly string[] Marks = ["{{", "{%", "<?", "#{", "<#"];

    public static bool HasMark(string text) =>
        Array.Exists(Marks, mark => text.Contains(mark, StringComparison.Ordinal));

    public static List<ServerSpan> In(MarkupDocument document, ScriptRegion region)
    {
        var holes = new List<ServerSpan>();
        var text = document.Text.AsSpan(region.Span.Start, region.Span.Length);
        var server = document.SpansIn(region);
        var pattern = region.Kind == ScriptKind.Handler ? InHandler() : InBlock();
        foreach (var match in pattern.EnumerateMatches(text))
        {
            var written = text.Slice(match.Index, match.Length);
            var start = region.Span.Start + match.Index;
            var kind = Statement().IsMatch(written) ? ServerKind.Code : ServerKind.Value;
            var next = server.ElementAtOrDefault(server.FirstIndex(span => span.End > start));
            if (next is null || next.Start >= start + match.Length)
                holes.Add(new(start, start + match.Length, kind));
        }
        return holes;
    }

    // Mustache and Liquid, PHP, T4, deployment tokens, and project templates.
    private const string Anywhere =
        @"\{\{\{.{0,200}?\}\}\}|\{\{.{0,200}?\}\}|(?s:\{%.{0,500}?%\}|<\?.{0,500}?\?>|<#.{0,500}?#>)"
        + @"|#\{.{0,200}?\}#?|\$\{[\w.]{1,80}\}|\$\([\w.]{1,80}\)|%%?\w{1,80}%%?|##\w{1,80}##";

    [GeneratedRegex(Anywhere)]
    private static partial Regex InBlock();

    // Rows that a script or a control fills in: {0}, #= id #, [User:Id].
    [GeneratedRegex(Anywhere + @"|\{[\w.:]{1,80}\}|#[=:]?[\w.() ]{1,80}#|\[[\w.:]{1,80}\]")]
    private static partial Regex InHandler();

    [GeneratedRegex(@"^(\{%|<#[^=]|<\?(?!=|php echo)|\{\{[-~ ]*([#/^!]|(else|end|if|for|range)\b))")]
    private static partial Regex Statement();
}
