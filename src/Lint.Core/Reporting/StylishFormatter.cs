using System.Globalization;

namespace Lint.Reporting;

/// <summary>A table for each file, and a summary.</summary>
internal sealed class StylishFormatter(TextWriter output, bool color)
{
    private const int Bold = 1, Dim = 2, Underline = 4, Red = 31, Yellow = 33;

    public static void Write(Report report, TextWriter output)
    {
        var formatter = new StylishFormatter(output, report.Color);
        int errors = 0, warnings = 0, fixableErrors = 0, fixableWarnings = 0;
        foreach (var result in report.Results)
        {
            if (result.Messages.Count == 0)
                continue;
            formatter.WriteFile(result);
            errors += result.ErrorCount;
            warnings += result.WarningCount;
            fixableErrors += result.FixableErrorCount;
            fixableWarnings += result.FixableWarningCount;
        }
        if (errors + warnings == 0)
            return;

        var tone = errors > 0 ? Red : Yellow;
        output.WriteLine();
        formatter.WriteSummary(
            $"\u2716 {Report.Count(errors + warnings, "problem")} ({Report.Count(errors, "error")}, "
            + $"{Report.Count(warnings, "warning")})", tone);
        if (fixableErrors + fixableWarnings > 0)
        {
            var fixable = $"{Report.Count(fixableErrors, "error")} and {Report.Count(fixableWarnings, "warning")}";
            formatter.WriteSummary($"  {fixable} can be fixed with --fix.", tone);
        }
        output.WriteLine();
    }

    private void WriteSummary(string text, int tone) => output.WriteLine(Paint(Paint(text, Bold), tone));

    private void WriteFile(LintResult result)
    {
        var rows = new List<string[]>(result.Messages.Count);
        var widths = new int[4];
        foreach (var message in result.Messages)
        {
            var text = PlainText.OneLine(message.Message);
            string[] row =
            [
                message.Line.ToString(CultureInfo.InvariantCulture),
                message.Column.ToString(CultureInfo.InvariantCulture),
                message.SeverityName,
                text is [.., not ' ', '.'] ? text[..^1] : text,
                PlainText.OneLine(message.Code),
            ];
            for (var i = 0; i < widths.Length; i++)
                widths[i] = Math.Max(widths[i], row[i].Length);
            rows.Add(row);
        }

        output.WriteLine();
        output.WriteLine(Paint(PlainText.OneLine(result.FilePath), Underline));
        foreach (var row in rows)
        {
            var place = Paint($"{row[0].PadLeft(widths[0])}:{row[1].PadRight(widths[1])}", Dim);
            var severity = Paint(row[2].PadRight(widths[2]),
                row[2] switch { "error" => Red, "warning" => Yellow, _ => Dim });
            output.WriteLine($"  {place}  {severity}  {row[3].PadRight(widths[3])}  {Paint(row[4], Dim)}");
        }
    }

    private string Paint(string text, int style) => color ? $"\e[{style}m{text}\e[0m" : text;
}
