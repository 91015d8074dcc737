using System.Globalization;
using static Lint.Reporting.HtmlPage;

namespace Lint.Reporting;

/// <summary>A page with each rule's share of the time, and its time on each file against the file's size.</summary>
internal static class PerformanceFormatter
{
    public static void Write(Report report, TextWriter output) => HtmlPage.Write(output, "Rule performance", "performance.js", () =>
    {
        var files = report.Results.Where(result => result.Stats is not null).ToList();
        var rules = TimingTable.Totals(files);
        var total = rules.Sum(rule => rule.Value);
        var parsing = files.SelectMany(file => file.Stats!.Passes).Sum(pass => pass.Parse);
        output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"""
            <p>{Report.Count(rules.Count, "rule")} took {total:N1} ms on {Report.Count(files.Count, "file")}, and parsing took {parsing:N1} ms. Times are summed over all threads.</p>
            <label>Rules <input id="filter" type="search" placeholder="part of a rule's id"></label>
            <h2>Time against file size</h2>
            <p id="pointed" class="place">Each dot is one rule on one file. Point at a dot to name it.</p>
            <canvas id="chart" width="1800" height="720" role="img" aria-label="Each rule's time on each file, against the file's size"></canvas>
            <h2>Share of the time</h2>
            <table id="rules"><thead><tr><th>Rule</th><th class="number">ms</th><th class="number">Share</th><th></th></tr></thead><tbody>
            """));
        foreach (var (id, time) in rules)
        {
            var share = total > 0 ? 100 * time / total : 0;
            output.WriteLine(string.Create(CultureInfo.InvariantCulture,
                $"<tr><td>{Encode(id)}</td><td class=\"number\">{time:N2}</td><td class=\"number\">{share:F1}%</td>"
                + $"<td class=\"share\"><div style=\"width:{share:F2}%\"></div></td></tr>"));
        }
        output.WriteLine("""
            </tbody></table>
            <h2>Slowest files for these rules</h2>
            <table id="files"><thead><tr><th>File</th><th class="number">Characters</th><th class="number">ms</th><th>Slowest rule</th></tr></thead><tbody></tbody></table>
            """);

        // With "<" escaped, no name can end the element.
        var data = new Json
        {
            { "rules", Json.Array(rules, rule => new DataString(rule.Key)) },
            { "files", Json.Array(files, file => Describe(report, file, rules)) },
        };
        var inert = data.ToJson().Replace("<", "\\u003c", StringComparison.Ordinal);
        output.WriteLine($"<script id=\"data\" type=\"application/json\">{inert}</script>");
    });

    private static Json Describe(Report report, LintResult file, List<KeyValuePair<string, double>> rules) => new()
    {
        { "path", report.RelativePath(file) },
        { "size", file.Stats!.Length },
        { "times", Json.Array(rules, rule => new DataNumber(Math.Round(file.Stats.Passes.Sum(pass => pass.Rules.GetValueOrDefault(rule.Key)), 4))) },
    };
}
