using System.Globalization;

namespace Lint.Reporting;

/// <summary>The slowest rules, as a Markdown table.</summary>
internal static class TimingTable
{
    public const int DefaultRows = 10;

    /// <summary>Reads the TIMING variable: null where it is not set.</summary>
    public static int? RowsFor(string? timing) => string.IsNullOrEmpty(timing) ? null
        : timing.Trim().Equals("all", StringComparison.OrdinalIgnoreCase) ? int.MaxValue
        : int.TryParse(timing, CultureInfo.InvariantCulture, out var rows) ? Math.Max(rows, DefaultRows) : DefaultRows;

    /// <summary>Each rule's milliseconds over all files and passes, slowest first.</summary>
    public static List<KeyValuePair<string, double>> Totals(IEnumerable<LintResult> results)
    {
        var totals = new Dictionary<string, double>();
        foreach (var (id, time) in results.SelectMany(result => result.Stats?.Passes ?? []).SelectMany(pass => pass.Rules))
            totals[id] = totals.GetValueOrDefault(id) + time;
        return [.. totals.OrderByDescending(rule => rule.Value).ThenBy(rule => rule.Key, StringComparer.Ordinal)];
    }

    public static IEnumerable<string> Lines(IEnumerable<LintResult> results, int rows)
    {
        var totals = Totals(results);
        var sum = Math.Max(totals.Sum(rule => rule.Value), double.Epsilon);
        var shown = totals.Take(rows).Select(rule => (Id: PlainText.OneLine(rule.Key), Time: rule.Value)).ToList();
        var width = shown.Select(rule => rule.Id.Length).Append("Rule".Length).Max();
        yield return $"{"Rule".PadRight(width)} | Time (ms) | Relative";
        yield return $":{new string('-', width)}|----------:|--------:";
        foreach (var (id, time) in shown)
            yield return string.Create(CultureInfo.InvariantCulture,
                $"{id.PadRight(width)} | {time,9:F3} | {100 * time / sum,7:F1}%");
    }
}
