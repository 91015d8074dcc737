namespace Lint.Tests.Configuration;

public class EslintrcTests
{
    [Fact]
    public void Configs_cascade_up_to_the_root_and_yield_to_a_flat_config()
    {
        using var project = new ConfiguredProject(
            (".eslintrc.json", """{ "root": true, "rules": { "no-debugger": 2, "no-undef": 2 } }"""),
            ("sub/.eslintrc.yaml", "rules: { no-undef: off }\noverrides: [{ files: '*.test.js', rules: { no-debugger: Warn } }]"),
            ("flat/eslint.config.mjs", "export default [{}];"));
        Assert.Equal(["no-debugger Error"], project.Findings("debugger; x;", "sub/a.js"));
        Assert.Equal(["no-debugger Warning"], project.Findings("debugger; x;", "sub/deep/a.test.js"));
        Assert.Empty(project.Findings("debugger; x;", "flat/a.js"));
    }

    [Fact]
    public void Environments_set_the_syntax_and_the_globals()
    {
        using var project = new ConfiguredProject((".eslintrc", """{ "root": true, "env": { "browser": true }, "rules": { "no-undef": 2 } }"""));
        Assert.Equal(["LINT001 Error"], project.Findings("const a = window;"));
        Assert.Equal(["no-undef Error"], project.Findings("/* eslint-env es6, node */ const a = [window, process, Map, BigInt];"));
    }

    [Fact]
    public void Rules_keep_the_defaults_of_ESLint_8()
    {
        using var project = new ConfiguredProject((".eslintrc.json", """{ "root": true, "rules": { "no-unused-vars": 2, "gone": 1 } }"""));
        Assert.Equal(["gone Error"], project.Findings("try {} catch (e) {}"));
    }

    [Fact]
    public void The_last_comment_sets_a_rule_and_its_options()
    {
        using var project = new ConfiguredProject((".eslintrc.json", """{ "root": true, "rules": { "eqeqeq": [2, "smart"] } }"""));
        Assert.Equal(["eqeqeq Warning"], project.Findings("/* eslint eqeqeq: 0 */ /* eslint eqeqeq: 1, no-unused-vars: 2 */ try { a == null; } catch (e) {}"));
    }

    [Fact]
    public void A_bad_global_is_blamed_on_the_config_that_sets_it()
    {
        using var project = new ConfiguredProject((".eslintrc.json", """{ "root": true, "extends": "./base.yml", "globals": { "a": true } }"""), ("base.yml", "globals:\n  b: 1"));
        Assert.Equal((project.PathOf("base.yml"), 2), (project.Failure().FilePath, project.Failure().Line));
    }

    [Fact]
    public void Findings_are_where_the_comments_for_ESLint_8_expect_them()
    {
        using var project = new ConfiguredProject((".eslintrc.json", """{ "root": true, "rules": { "no-sparse-arrays": 2 } }"""));
        var message = Assert.Single(project.Result("a = [\n1,,\n,2];").Messages);
        Assert.Equal((1, 5, 3), (message.Line, message.Column, message.EndLine));
    }

    [Fact]
    public void Extends_parser_plugins_and_processor_take_objects()
    {
        using var project = new ConfiguredProject((".eslintrc.cjs", $$"""
            module.exports = {
              root: true,
              extends: [{ rules: { "p/flag": 2 } }],
              plugins: { p: {{Plugin("inline")}} },
              parser: require("@typescript-eslint/parser"),
              processor: { preprocess: text => [text.replace("#", "")], postprocess: lists => lists.flat() },
            };
            """));
        Assert.Equal(["inline"], project.Messages("#let a: number;"));
    }

    [Theory]
    [InlineData("""{ "extends": ["foo", "baz"] }""", "baz::react/flag=baz foo::bar::react/flag=bar")]
    [InlineData("""{ "extends": ["foo", "baz"], "rules": { "foo::bar::react/flag": 0 } }""", "baz::react/flag=baz")]
    [InlineData("""{ "extends": ["foo", "baz"], "rules": { "foo::react/flag": 0, "baz::react/flag": 0 } }""", "")]
    [InlineData("""{ "extends": ["foo", "baz", "quiet"] }""", "")]
    [InlineData("""{ "extends": ["foo"], "rules": { "react/flag": 1 } }""", "react/flag=bar")]
    [InlineData("""{ "extends": ["baz"], "plugins": ["react"], "rules": { "react/flag": 1 } }""", "baz::react/flag=baz react/flag=own")]
    public void Each_copy_of_a_plugin_loads_under_its_scope(string config, string expected)
    {
        using var project = WithCopies(config);
        Assert.Equal(expected, string.Join(' ', project.Result("x;").Messages.Select(message => $"{message.RuleId}={message.Message}").Order()));
    }

    [Fact]
    public void An_ambiguous_rule_is_an_error_that_lists_the_spellings()
    {
        using var project = WithCopies("""{ "extends": ["foo", "baz"], "rules": { "react/flag": 0 } }""");
        Assert.Contains("'foo::bar::react/flag', 'baz::react/flag'", project.Failure().Message);
    }

    [Theory]
    [InlineData(".eslintrc.yml", "root: true\nrules: [\n", 3, "YAML")]
    [InlineData(".eslintrc.yml", "root: true\n\n\trules: {}\n", 3, "with a tab")]
    [InlineData(".eslintrc.yml", "root: true\r\nrules:\r\n\tsemi: 2\r\n", 3, "with a tab")]
    [InlineData(".eslintrc.yml", "root: true\nrules:\n  semi: 2\n  \tcurly: 2\n", 4, "with a tab")]
    [InlineData(".eslintrc.json", "{\n\"extends\": \"absent\" }", 2, "npm install --save-dev eslint-config-absent")]
    [InlineData(".eslintrc.json", "{\n\"extends\": \"./.eslintrc.json\" }", 2, "extends itself")]
    [InlineData(".eslintrc.json", "{ \"root\": true,\n\"plugins\": [\"absent\"] }", 2, "eslint-plugin-absent")]
    [InlineData(".eslintrc.js", "\nmodule.exports = {};", 2, ".eslintrc.cjs")]
    public void A_broken_config_gives_its_file_line_and_cause(string name, string text, int line, string cause)
    {
        using var project = new ConfiguredProject((name, text), ("package.json", """{ "type": "module" }"""));
        var failure = project.Failure();
        Assert.Equal((project.PathOf(name), line), (failure.FilePath, failure.Line));
        Assert.Contains(cause, failure.Message);
    }

    private static string Plugin(string message) => $$"""{ rules: { flag: context => ({ Program(node) { context.report(node, "{{message}}"); } }) } }""";

    private static ConfiguredProject WithCopies(string config)
    {
        const string UsesReact = """module.exports = { plugins: ["react"], rules: { "react/flag": 2 } };""";
        const string Bar = "node_modules/eslint-config-foo/node_modules/eslint-config-bar";
        return new ConfiguredProject(
            (".eslintrc.json", """{ "root": true, """ + config[1..]),
            ("node_modules/eslint-plugin-react/index.js", $"module.exports = {Plugin("own")};"),
            ("node_modules/eslint-config-quiet/index.js", """module.exports = { rules: { "react/flag": 0 } };"""),
            ("node_modules/eslint-config-foo/index.js", """module.exports = { extends: "bar" };"""),
            ($"{Bar}/index.js", UsesReact),
            ($"{Bar}/node_modules/eslint-plugin-react/index.js", $"module.exports = {Plugin("bar")};"),
            ("node_modules/eslint-config-baz/index.js", UsesReact),
            ("node_modules/eslint-config-baz/node_modules/eslint-plugin-react/index.js", $"module.exports = {Plugin("baz")};"));
    }
}
