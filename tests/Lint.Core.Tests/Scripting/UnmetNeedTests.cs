using Lint.Tests.Configuration;

namespace Lint.Tests.Scripting;

public class UnmetNeedTests
{
    private const string Config = """
        import a from "eslint-plugin-a";
        const other = { rules: { fine: (await import("./fine.mjs")).default } };
        export default [{ plugins: { a, other }, rules: { "a/first": 2, "a/second": 2, "a/off": 0, "other/fine": 2 } }];
        """;

    [Theory]
    [InlineData("console.createTask")]
    [InlineData("'createTask' in console")]
    [InlineData("console.timeStamp?.()")]
    [InlineData("typeof fetch !== 'undefined'")]
    [InlineData("typeof WebAssembly === 'object'")]
    [InlineData("globalThis.WebAssembly")]
    [InlineData("process.getuid")]
    [InlineData("require('util').parseArgs")]
    [InlineData("require('async_hooks').AsyncLocalStorage")]
    [InlineData("require('perf_hooks').PerformanceObserver")]
    [InlineData("require('util').promisify(require('crypto').scrypt) === null")]
    public void A_test_for_a_missing_feature_finds_none(string test)
    {
        using var project = WithPlugin(inRule: $"if ({test}) throw new Error('found');");
        var result = project.Result("");
        Assert.Empty(result.Messages);
        Assert.Empty(result.Notices);
    }

    [Fact]
    public void A_missing_feature_can_be_imported()
    {
        using var project = new ConfiguredProject(
            ("eslint.config.mjs", "import { parseArgs } from 'node:util'; export default [{ rules: { semi: parseArgs ? 0 : 2 } }];"));
        Assert.Equal(["semi Error"], project.Findings("a"));
    }

    [Theory]
    [InlineData("require('./addon.node')", "a native addon")]
    [InlineData("new WebAssembly.Module()", "WebAssembly")]
    [InlineData("fetch('a')", "fetch")]
    [InlineData("require('child_process').execSync('echo')", "child_process.execSync")]
    [InlineData("require('os').networkInterfaces()", "os.networkInterfaces")]
    [InlineData("const { loadavg } = require('os'); loadavg()", "os.loadavg")]
    [InlineData("(0, require('v8').serialize)()", "v8.serialize")]
    public void What_a_dependency_swallows_while_loading_names_its_plugin_s_rules(string need, string named)
    {
        using var project = WithPlugin(whileLoading: $"try {{ {need}; }} catch {{}}");
        var notice = Assert.Single(project.Result("").Notices);
        Assert.StartsWith($"The package '@a/quiet' needs {named}", notice);
        Assert.Contains(": a/first, a/second. To run them on Node.js", notice);
    }

    [Fact]
    public void What_a_rule_swallows_names_that_rule_first_and_is_replayed()
    {
        using var project = WithPlugin(inRule: "try { WebAssembly.compile(); } catch {}");
        project.Options = project.Options with { Cache = true };
        project.Write("a.js", "");
        var notice = Assert.Single(project.LintFiles("a.js")[0].Notices);
        Assert.Matches(@"may miss problems: a/first\. .*: a/second\. ", notice);
        Assert.Equal([notice], project.LintFiles("a.js")[0].Notices);
    }

    [Fact]
    public void What_a_parser_swallows_concerns_every_rule()
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", """
            import * as espree from "espree";
            const parse = (text, options) => { try { fetch(); } catch {} return espree.parse(text, options); };
            export default [{ languageOptions: { parser: { parse } } }];
            """));
        Assert.Contains("any rule may miss problems", Assert.Single(project.Result("").Notices));
    }

    [Theory]
    [InlineData("{ babel: true }", "jsx", "")]
    [InlineData("{}", "", "needs hermes-parser's WebAssembly,")]
    [InlineData("{ babel: true, tokens: 'bad' }", "", "syntax that Babel does not read")]
    public void Babel_s_parser_stands_in_for_that_of_Hermes(string options, string message, string notice)
    {
        using var project = WithPlugin(inRule:
            $"try {{ context.report({{ loc: {{ line: 1, column: 0 }}, message: require('hermes-parser').parse('', {options}) }}); }} catch {{}}");
        project.Write(
            "node_modules/eslint-plugin-a/node_modules/@babel/parser/index.js",
            "exports.parse = (text, options) => { if (options.tokens) throw new SyntaxError(); return options.plugins[0]; };");
        var result = project.Result("");
        Assert.Equal(message, string.Concat(result.Messages.Select(found => found.Message)));
        Assert.Equal(notice == "" ? 0 : 1, result.Notices.Count);
        Assert.All(result.Notices, text => Assert.Contains(notice, text));
    }

    private static ConfiguredProject WithPlugin(string whileLoading = "", string inRule = "") => new(
        ("eslint.config.mjs", Config),
        ("fine.mjs", "export default { create: () => ({}) };"),
        ("node_modules/@a/quiet/index.js", whileLoading),
        ("node_modules/@a/quiet/addon.node", ""),
        ("node_modules/eslint-plugin-a/rules.js", $$"""
            const idle = () => ({ create: () => ({}) });
            module.exports = { first: { create(context) { {{inRule}} return {}; } }, second: idle(), off: idle() };
            """),
        ("node_modules/eslint-plugin-a/index.js", "require('@a/quiet'); exports.rules = require('./rules.js');"));
}
