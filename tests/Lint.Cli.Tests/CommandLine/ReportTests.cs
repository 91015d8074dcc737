using Lint.Reporting;

namespace Lint.Tests;

public sealed class ReportTests : CliFolder
{
    private const string Hostile = "</script><img src=x> & {0} 100%\n::error::x ##vso[task.complete] \u001b[2J";

    public ReportTests()
    {
        Rules = "'no-debugger': 'error', 'no-regex-spaces': 'warn'";
        this["a.js"] = "debugger; /a  b/;\ndebugger; // eslint-disable-line -- why";
    }

    [Fact]
    public void Json_has_the_shape_of_ESLint()
    {
        var result = Run("-f", "json", "--stats").Json[0].AsObject();
        Assert.Equal(
            "filePath messages suppressedMessages errorCount fatalErrorCount warningCount fixableErrorCount fixableWarningCount source stats usedDeprecatedRules",
            string.Join(' ', result.Select(property => property.Key)));
        Assert.Equal("ruleId severity message line column messageId endLine endColumn fix", string.Join(' ', result["messages"][1].AsObject().Select(property => property.Key)));
        Assert.Equal("why", (string)result["suppressedMessages"][0]["suppressions"][0]["justification"]);
        Assert.True((double)result["stats"]["times"]["passes"][0]["rules"]["no-debugger"]["total"] > 0);
        Assert.Equal("code", (string)Run("-f", "json-with-metadata").Json["metadata"]["rulesMeta"]["no-regex-spaces"]["fixable"]);
    }

    [Fact]
    public void Sarif_has_rules_fixes_and_suppressions()
    {
        var run = Run("-f", "sarif").Json["runs"][0];
        var results = run["results"].AsArray();
        Assert.Equal(["error", "warning", "error"], results.Select(result => (string)result["level"]));
        Assert.Equal("no-regex-spaces", (string)run["tool"]["driver"]["rules"][(int)results[1]["ruleIndex"]]["id"]);
        Assert.Equal(" {2}", (string)results[1]["fixes"][0]["artifactChanges"][0]["replacements"][0]["insertedContent"]["text"]);
        Assert.Equal("inSource", (string)results[2]["suppressions"][0]["kind"]);
        Assert.Equal([0, 0, 1], results.Select(result => result["suppressions"].AsArray().Count));
    }

    [Fact]
    public void Suppressed_findings_can_be_left_out_of_a_report()
    {
        var results = Run("-f", "sarif", "--no-report-suppressed").Json["runs"][0]["results"].AsArray();
        Assert.Equal([null, null], results.Select(result => result["suppressions"]));
    }

    [Theory]
    [InlineData("/src/a b%20#ü.js", false, "file:///src/a%20b%2520%23%C3%BC.js")]
    [InlineData(@"C:\src\a.js", true, "file:///C:/src/a.js")]
    [InlineData(@"\\server\share\a.js", true, "file://server/share/a.js")]
    public void Sarif_paths_are_escaped(string path, bool isWindows, string uri) => Assert.Equal(uri, SarifFormatter.UriOf(path, isWindows));

    [Fact]
    public void Timing_lists_the_rules()
    {
        Variables["TIMING"] = "1";
        Assert.Matches(@"(?m)^no-debugger +\| +\d+\.\d{3} \| +\d+\.\d%$", Run().Output);
    }

    [Fact]
    public void A_report_file_is_written_with_its_folder()
    {
        Assert.Equal("", Run("-o", "out/report.txt").Output);
        Assert.Contains("2 problems (1 error, 1 warning)", this["out/report.txt"]);
        Assert.Contains("LINT011", Run("-o", "out").Error);
    }

    [Theory]
    [InlineData("stylish")]
    [InlineData("msbuild")]
    [InlineData("github")]
    public void Text_cannot_become_a_command(string format)
    {
        UseHostileRule();
        var output = Run("a.js", "-f", format).Output;
        Assert.Contains("<img src=x>", output);
        Assert.DoesNotMatch(@"\n::error::|##vso\[|\e", output);
    }

    [Theory]
    [InlineData("html", "&lt;img src=x&gt;")]
    [InlineData("html-rule-performance", "p/&lt;img&gt;")]
    public void Text_cannot_become_markup(string format, string escaped)
    {
        UseHostileRule();
        var output = Run("a.js", "-f", format).Output;
        Assert.Contains(escaped, output);
        Assert.DoesNotContain("<img", output);
        Assert.DoesNotContain("javascript:", output);
    }

    [Fact]
    public void Text_survives_in_json_and_sarif()
    {
        UseHostileRule();
        Assert.Equal(Hostile, (string)Run("a.js", "-f", "json").Json[0]["messages"][0]["message"]);
        var doubled = Hostile.Replace("{0}", "{{0}}", StringComparison.Ordinal);
        Assert.Equal(doubled, (string)Run("a.js", "-f", "sarif").Json["runs"][0]["results"][0]["message"]["text"]);
    }

    private void UseHostileRule()
    {
        this["a.js"] = "'<img>';";
        this["eslint.config.mjs"] = $$"""
            const message = {{System.Text.Json.JsonSerializer.Serialize(Hostile)}};
            const rule = { meta: { docs: { url: "javascript:alert(1)" } }, create: context => ({ Program: node => context.report({ node, message }) }) };
            export default [{ plugins: { p: { rules: { "<img>": rule } } }, rules: { "p/<img>": "warn" } }];
            """;
    }
}
