using System.Text;
using Lint.Configuration;

namespace Lint.Analysis;

/// <summary>
/// A script's text without the indentation that its markup gives it, so that layout rules can judge it.
/// </summary>
internal sealed class HtmlScript
{
    private static readonly string[] CdataMarks = ["<![CDATA[", "]]>"];

    private readonly SourceText file;
    private readonly TextSpan content;
    private readonly HtmlPlugin settings;
    private readonly string indent;
    private readonly List<int> badLines = [];

    /// <summary>For each character of the script, and for its end, the place in the file.</summary>
    private readonly List<int> origins = [];

    public HtmlScript(SourceText file, TextSpan content, HtmlPlugin settings)
    {
        (this.file, this.content, this.settings) = (file, content, settings);
        indent = ChooseIndent();
        Source = new SourceText(Build());
    }

    public SourceText Source { get; }

    /// <summary>Moves a finding to its place in the file.</summary>
    public LintMessage Map(LintMessage message)
    {
        if (message.Line < 1)
            return message;
        LinePosition? end = message.EndLine is { } line ? PositionInFile(line, message.EndColumn ?? 1) : null;
        return message.At(PositionInFile(message.Line, message.Column), end) with
        {
            Fix = message.Fix is { } fix ? Map(fix) : null,
            Suggestions = [.. message.Suggestions.Select(MapSuggestion).OfType<LintSuggestion>()],
        };

        LintSuggestion? MapSuggestion(LintSuggestion item) =>
            Map(item.Fix) is { } edit ? new(item.MessageId, item.Description, edit) : null;
    }

    public IEnumerable<LintMessage> ReportBadIndents() =>
        from line in settings.BadIndent == Severity.Off ? [] : badLines
        let text = "This line is indented less than its script. Indent it as the others."
        select new LintMessage((LintSeverity)settings.BadIndent, text) { RuleId = "(html plugin)" }.At(new(line, 0));

    private static string IndentOf(ReadOnlySpan<char> line) => line[..^line.TrimStart(" \t").Length].ToString();

    private string ChooseIndent()
    {
        var tagLine = file.LineOf(content.Start);
        if (settings.Indent is { } setting)
        {
            var amount = setting.TrimStart('+');
            var own = amount == "tab" ? "\t" : new string(' ', byte.TryParse(amount, out var count) ? count : 0);
            return setting.StartsWith('+') ? IndentOf(file.Line(tagLine)) + own : own;
        }
        for (var line = tagLine + 1; line <= file.LineOf(content.End); line++)
        {
            if (!file.Line(line).IsWhiteSpace())
                return IndentOf(file.Line(line));
        }
        return "";
    }

    private string Build()
    {
        var script = new StringBuilder(content.Length);
        var (first, last) = (file.LineOf(content.Start), file.LineOf(content.End));

        // Blanks before the closing tag are the markup's.
        var end = content.Start + file.Slice(content).TrimEnd(' ', '\t').Length;
        for (var line = first; line <= last; line++)
        {
            var span = new TextSpan(Math.Max(content.Start, file.LineStart(line)), line < last ? file.LineStart(line + 1) : end);
            var text = file.Slice(span);
            var isBlank = string.IsNullOrWhiteSpace(text);
            if (isBlank && line == first && first < last)
                continue;
            var isIndented = line > first && text.StartsWith(indent, StringComparison.Ordinal);
            if (line > first && !isIndented && !isBlank)
                badLines.Add(line);
            Append(script, isIndented ? span with { Start = span.Start + indent.Length } : span);
        }
        origins.Add(content.End);
        return script.ToString();
    }

    private void Append(StringBuilder script, TextSpan span)
    {
        for (var offset = span.Start; offset < span.End; offset++)
        {
            if (settings.IsXml && CdataMarkAt(offset) is { } mark)
            {
                offset += mark.Length - 1;
                continue;
            }
            script.Append(file.Text[offset]);
            origins.Add(offset);
        }
    }

    private string? CdataMarkAt(int offset) =>
        Array.Find(CdataMarks, mark => file.Text.AsSpan(offset).StartsWith(mark));

    private int InFile(int offset) => origins[Math.Clamp(offset, 0, origins.Count - 1)];

    private LinePosition PositionInFile(int line, int column) =>
        file.PositionOf(InFile(Source.LineStart(Math.Clamp(line, 1, Source.LineCount)) + column - 1));

    private LintFix? Map(LintFix fix)
    {
        var (start, end) = (InFile(fix.Start), InFile(fix.End));
        if (start > end)
            return null;

        // A line that the edit starts gets the script's indentation, unless it is empty or the closing tag's.
        var lines = fix.Text.Split('\n');
        var endsScript = fix.End >= Source.Text.Length;
        for (var index = 1; index < lines.Length; index++)
        {
            var isEmpty = lines[index] is "" or "\r";
            var continues = index == lines.Length - 1 && !endsScript && Source.Text[fix.End] is not ('\r' or '\n');
            if (!isEmpty || continues)
                lines[index] = indent + lines[index];
        }
        var edit = new LintFix(start, end, string.Join('\n', lines));
        return KeepsMarkup(edit) ? edit : null;
    }

    private bool KeepsMarkup(LintFix edit)
    {
        var before = file.Slice(content);
        var after = file.Text[content.Start..edit.Start] + edit.Text + file.Text[edit.End..content.End];
        string[] marks = ["</script", .. CdataMarks];
        return Array.TrueForAll(marks, mark => Count(before, mark) == Count(after, mark));

        static int Count(string text, string mark) => text.ToUpperInvariant().AsSpan().Count(mark.ToUpperInvariant());
    }
}
