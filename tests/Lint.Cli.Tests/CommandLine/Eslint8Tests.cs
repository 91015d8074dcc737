using System.Xml.Linq;

namespace Lint.Tests;

public sealed class Eslint8Tests : CliFolder
{
    private const string Awkward = "<a> & \"b\" ]]>";

    public Eslint8Tests()
    {
        var ban = new { selector = "DebuggerStatement", message = Awkward };
        var rules = new Dictionary<string, object> { ["no-restricted-syntax"] = new object[] { 2, ban } };
        this[".eslintrc.json"] = System.Text.Json.JsonSerializer.Serialize(new { root = true, rules });
        this["a.js"] = "debugger;\n  debugger;";
        this["clean.js"] = "window.x = process;";
    }

    private string A => Path.Combine(Root, "a.js");

    [Fact]
    public void No_eslintrc_reads_only_the_named_config_and_in_the_old_format()
    {
        this["eslint.config.js"] = "throw new Error();";
        this["lint.cjs"] = "module.exports = { env: { node: true }, rules: { 'no-undef': 2 } };";
        Assert.Empty(Findings("--no-eslintrc", "a.js"));
        Assert.Equal(["clean.js(1,1) no-undef"], Findings("--no-eslintrc", "-c", "lint.cjs", "a.js", "clean.js"));
    }

    [Fact]
    public void Env_defines_globals()
    {
        Assert.Equal(["clean.js(1,12) no-undef"], Findings("--env", "browser", "--rule", "no-undef: 2", "clean.js"));
        Assert.Empty(Findings("--no-eslintrc", "--env", "browser,node", "--rule", "no-undef: 2", "clean.js"));
        Assert.Contains("no environment 'nod'", Run("--env", "nod").Error);
        Assert.Contains("--env needs", Run("--env", "node", "--no-config-lookup").Error);
    }

    [Fact]
    public void Ignore_path_replaces_eslintignore_and_starts_at_the_working_directory()
    {
        this[".eslintignore"] = "clean.js";
        this["config/ignore"] = "# Built\r\n/a.js\r\n";
        Assert.Equal(["clean.js"], LintedFiles("--ignore-path", "config/ignore"));
        Assert.Equal(["clean.js"], LintedFiles("--ignore-path", "config/ignore", "--no-config-lookup"));
        Assert.Equal(["a.js", "clean.js"], LintedFiles("--ignore-path", "config/ignore", "--no-ignore"));
        Assert.Contains("--ignore-path names does not exist", Run("--ignore-path", "absent").Error);
    }

    [Fact]
    public void Plugins_resolve_from_the_given_folder()
    {
        this[".eslintrc.json"] = """{ "root": true, "plugins": ["p"], "rules": { "p/r": 2 } }""";
        this["tools/node_modules/eslint-plugin-p/index.js"] =
            "exports.rules = { r: context => ({ Program: node => context.report({ node, message: 'Seen.' }) }) };";
        Assert.Equal(2, Run("a.js").ExitCode);
        Assert.Equal(["Seen."], Messages("--resolve-plugins-relative-to", "tools", "a.js"));
    }

    [Theory]
    [InlineData("compact", "{0}: line 2, col 3, Error - {1} (no-restricted-syntax)", "")]
    [InlineData("unix", "{0}:2:3: {1} [Error/no-restricted-syntax]", "")]
    [InlineData("visualstudio", "{0}(2,3): error no-restricted-syntax : {1}", "no problems\n")]
    public void A_line_format_ends_with_a_count(string format, string line, string whenClean)
    {
        Assert.EndsWith(line.Replace("{0}", A).Replace("{1}", Awkward) + "\n\n2 problems\n", Run("-f", format).Output);
        Assert.Equal(whenClean, Run("-f", format, "clean.js").Output);
    }

    [Theory]
    [InlineData("checkstyle", "error", "column", "message")]
    [InlineData("jslint-xml", "issue", "char", "reason")]
    public void An_XML_format_keeps_text_as_text(string format, string element, string column, string text)
    {
        var files = XDocument.Parse(Run("-f", format).Output).Root.Elements("file").ToList();
        var last = files[0].Elements(element).Last();
        Assert.Equal(2, files.Count);
        Assert.Equal(A, (string)files[0].Attribute("name"));
        Assert.Equal((2, 3), ((int)last.Attribute("line"), (int)last.Attribute(column)));
        Assert.Equal(Awkward + " (no-restricted-syntax)", (string)last.Attribute(text));
    }

    [Fact]
    public void JUnit_has_a_case_for_each_finding_and_for_a_clean_file()
    {
        this["broken.js"] = "\u0001";
        var suites = XDocument.Parse(Run("-f", "junit").Output).Root.Elements("testsuite").ToList();
        var counts = suites.Select(suite => ((int)suite.Attribute("tests"), (int)suite.Attribute("errors")));
        Assert.Equal([(2, 2), (1, 1), (1, 0)], counts);
        Assert.Equal(Awkward, (string)suites[0].Descendants("failure").First().Attribute("message"));
        Assert.Single(suites[1].Descendants("error"));
    }

    [Fact]
    public void Tap_has_a_test_for_each_file()
    {
        var lines = Run("-f", "tap").Output.Split('\n');
        Assert.Equal(["TAP version 13", "1..2", $"not ok 1 - {A}", "  ---"], lines[..4]);
        Assert.Equal(["  ...", $"ok 2 - {Path.Combine(Root, "clean.js")}", ""], lines[^3..]);
        var details = (Text.DataObject)Configuration.Yaml.Parse(string.Join('\n', lines[4..^3]), "tap");
        Assert.Equal(new Text.DataString(Awkward), details["message"]);
        Assert.Contains("\"column\":3", Text.DataWriter.ToJson(details["messages"]));
    }

    [Fact]
    public void An_installed_package_wins_over_an_old_format()
    {
        this["node_modules/eslint-formatter-unix/index.js"] = "module.exports = () => 'theirs';";
        Assert.Equal("theirs\n", Run("-f", "unix").Output);
    }
}
