using static Lint.Reporting.HtmlPage;

namespace Lint.Reporting;

/// <summary>A page with each file's findings beside the code that they are about.</summary>
internal static class HtmlFormatter
{
    private const int ExcerptMargin = 60;

    public static void Write(Report report, TextWriter output) => HtmlPage.Write(output, "Lint report", "findings.js", () =>
    {
        var files = report.Results.Where(result => result.Messages.Count > 0).ToList();
        var totals = Counts(files.Sum(file => file.ErrorCount), files.Sum(file => file.WarningCount));
        var summary = files.Count == 0 ? "No problems in " : $"{totals} in {files.Count} of ";
        output.WriteLine($"<p>{summary}{Report.Count(report.Results.Count, "file")}.</p>");
        output.WriteLine(
            "<label>Filter <input id=\"filter\" type=\"search\" placeholder=\"file, rule or message\"></label>");
        foreach (var file in files)
            WriteFile(report, file, output);
    });

    private static string Counts(int errors, int warnings) => $"{Count(errors, "error")}, {Count(warnings, "warning")}";

    private static string Count(int count, string kind) =>
        $"<span class=\"{(count > 0 ? kind : "")}\">{Report.Count(count, kind)}</span>";

    private static void WriteFile(Report report, LintResult file, TextWriter output)
    {
        var source = (file.Output ?? file.Source) is { } text ? new SourceText(text) : null;
        var counts = Counts(file.ErrorCount, file.WarningCount);
        output.WriteLine($"<details open><summary><b>{Encode(report.RelativePath(file))}</b> {counts}</summary><table>");
        foreach (var message in file.Messages)
        {
            var level = message.SeverityName;
            var url = WebLinks.OrNull(file.FindRule(message.RuleId)?.HelpUrl);
            var rule = url is null ? Encode(message.Code) : $"<a href=\"{Encode(url)}\">{Encode(message.Code)}</a>";
            output.WriteLine($"<tr><td class=\"place\">{message.Line}:{message.Column}</td><td class=\"level {level}\">{level}</td>"
                + $"<td>{Encode(message.Message)}{Excerpt(source, message)}</td><td class=\"rule\">{rule}</td></tr>");
        }
        output.WriteLine("</table></details>");
    }

    private static string Excerpt(SourceText? source, LintMessage message)
    {
        if (source is null || message.Line < 1 || message.Line > source.LineCount)
            return "";
        var line = source.Line(message.Line);
        var start = Math.Clamp(message.Column - 1, 0, line.Length);
        var end = message.EndLine is null ? start + 1 : message.EndLine == message.Line ? (message.EndColumn ?? 0) - 1 : line.Length;
        end = Math.Clamp(end, start, Math.Min(line.Length, start + 2 * ExcerptMargin));
        var before = line[Math.Max(0, start - ExcerptMargin)..start].TrimStart().ToString();
        var after = line[end..Math.Min(line.Length, end + ExcerptMargin)].ToString();
        return $"<pre>{Encode(before)}<mark>{Encode(line[start..end].ToString())}</mark>{Encode(after)}</pre>";
    }
}
