using Lint.Configuration;

namespace Lint.Tests.Configuration;

/// <summary>The expected findings are those of the last release of each major version.</summary>
public class OlderVersionTests
{
    private const string Plugin = "@typescript-eslint/eslint-plugin";
    private const string Types = "export let a: Function, b: {}, c: String;\nexport const os = require('os');";

    private static (string, string) Installed(string package, int major, string folder = "") =>
        ($"{folder}node_modules/{package}/package.json", $$"""{ "version": "{{major}}.1.0" }""");

    private static (string, string) Flat(string rules, string folder = "") => (folder + "eslint.config.mjs", $$"""
        export default [{ languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } }, rules: { {{rules}} } }];
        """);

    private static (string, string) Eslintrc(string rules) => (".eslintrc.json", $$"""
        { "root": true, "extends": "plugin:@typescript-eslint/recommended", "rules": { {{rules}} } }
        """);

    private static string Places(ConfiguredProject project, string code, string name = "a.js") => string.Join(
        ", ", project.Result(code, name).Messages.Select(found => $"{found.Column}-{found.EndColumn}"));

    private static string Codes(ConfiguredProject project, string code, string name = "a.ts") => string.Join(
        ' ', project.Result(code, name).Messages.Select(found => found.Code.Replace("@typescript-eslint/", "")));

    [Theory]
    [InlineData(9, "'no-undef': 2", "<Card />", "", "2-6")]
    [InlineData(9, "'no-shadow': 2", "const A = memo(function A() {});", "", "25-26")]
    [InlineData(9, "'no-shadow-restricted-names': 2", "let globalThis;", "", "5-15")]
    [InlineData(9, "'default-case': 2", "switch (a) { case 1: }", "1-23", "1-11")]
    [InlineData(9, "'no-implied-eval': 2, 'no-undef': 0", "/* global self */ self.setTimeout('a')", "", "19-39")]
    [InlineData(8, "'no-unused-vars': 2", "try {} catch (e) {}", "", "15-16")]
    [InlineData(8, "'complexity': [2, 1]", "function f(a = 1) { a?.b; }", "", "1-11")]
    [InlineData(8, "'no-sparse-arrays': 2", "[,,]", "1-5", "2-3, 3-4")]
    [InlineData(8, "", "a; // eslint-disable-line", "", "4-")]
    public void A_rule_follows_ESLint(int last, string rules, string code, string then, string later)
    {
        using var older = new ConfiguredProject(Installed("eslint", last), Flat(rules));
        using var next = new ConfiguredProject(Installed("eslint", last + 1), Flat(rules));
        using var none = new ConfiguredProject(Flat(rules));
        Assert.Equal([then, later, later], [Places(older, code), Places(next, code), Places(none, code)]);
    }

    [Fact]
    public void Each_config_follows_the_version_beside_it()
    {
        const string Rules = "'no-undef': 2";
        using var project = new ConfiguredProject(Installed("eslint", 9, "old/"), Flat(Rules, "old/"), Flat(Rules));
        Assert.Equal(["", "2-3"], [Places(project, "<A />", "old/a.js"), Places(project, "<A />")]);
    }

    [Theory]
    [InlineData(8, "no-extra-semi")]
    [InlineData(9, "no-unused-vars")]
    [InlineData(10, "no-extra-semi")]
    public void An_eslintrc_follows_version_8_or_9(int major, string expected)
    {
        var config = (".eslintrc.json", """{ "root": true, "extends": "eslint:recommended" }""");
        using var project = new ConfiguredProject(Installed("eslint", major), config);
        Assert.Equal(expected, Codes(project, "try { JSON.parse(''); } catch (e) { JSON.parse(''); };", "a.js"));
    }

    [Theory]
    [InlineData(5, "ban-types ban-types ban-types no-var-requires")]
    [InlineData(7, "ban-types ban-types ban-types no-var-requires")]
    [InlineData(8, "no-unsafe-function-type no-empty-object-type no-wrapper-object-types no-require-imports")]
    public void The_presets_are_those_of_typescript_eslint(int major, string expected)
    {
        const string Config = "import ts from 'typescript-eslint'; export default ts.configs.recommended;";
        using var eslintrc = new ConfiguredProject(Installed(Plugin, major), Eslintrc(""));
        using var flat = new ConfiguredProject(Installed("typescript-eslint", major), ("eslint.config.mjs", Config));
        Assert.Equal([expected, expected], [Codes(eslintrc, Types), Codes(flat, Types)]);
    }

    [Fact]
    public void Ban_types_adds_to_its_defaults_and_takes_from_them()
    {
        const string Rules = """ "@typescript-eslint/ban-types": [2, { "types": { "{ }": false, "Old": null } }] """;
        using var project = new ConfiguredProject(Installed(Plugin, 6), Eslintrc(Rules));
        var found = project.Result("export let a: {}, b: Old, c: String;", "a.ts").Messages;
        Assert.Equal([(22, null), (30, "string")], found.Select(message => (message.Column, message.Fix?.Text)));
    }

    [Fact]
    public void Version_7_spares_caught_errors_and_values_that_give_a_type()
    {
        using var project = new ConfiguredProject(Installed(Plugin, 7), Eslintrc(""));
        Assert.Equal("20-21",
            Places(project, "const a = 1; const b = 2; export type A = typeof a; try {} catch (e) {}", "a.ts"));
    }

    [Fact]
    public void A_rule_that_is_not_built_in_runs_from_the_package_on_the_installed_ESLint()
    {
        const string Dist = $"node_modules/{Plugin}/dist/";
        using var project = new ConfiguredProject(
            Installed(Plugin, 6),
            Installed("eslint", 8),
            Eslintrc(""" "@typescript-eslint/semi": 2 """),
            (Dist + "rules/semi.js", "exports.default = require('../util/core').get('semi');"),
            (Dist + "util/core.js", "module.exports = require('eslint/use-at-your-own-risk').builtinRules;"),
            ("node_modules/eslint/lib/rules/index.js", """
                const create = context => ({ Program: node => context.report({ node, message: 'Installed.' }) });
                module.exports = new Map([['semi', { create }]]);
                """));
        Assert.Equal(["Installed."], project.Messages("export {};", "a.ts"));
    }

    [Theory]
    [InlineData(7, "TSEnumDeclaration false K true")]
    [InlineData(8, "TSEnumBody false K false")]
    public void Plugins_see_the_older_members_of_nodes(int major, string expected)
    {
        const string Config = """
            import ts from "typescript-eslint";
            const create = context => ({
              Program(node) {
                const [choice, mapped, list] = node.body;
                const facts = [
                  choice.members[0].parent.type,
                  Object.keys(choice).includes("members"),
                  mapped.typeAnnotation.typeParameter.name.name,
                  "typeParameters" in list.typeAnnotation,
                ];
                context.report({ node, message: facts.join(" ") });
              },
            });
            const plugins = { p: { rules: { r: { create } } } };
            export default [ts.configs.base, { files: ["*.ts"], plugins, rules: { "p/r": 2 } }];
            """;
        using var project = new ConfiguredProject(Installed("typescript-eslint", major), ("eslint.config.mjs", Config));
        Assert.Equal([expected], project.Messages("enum E { A } type M = { [K in E]: 1 }; type L = Set<E>;", "a.ts"));
    }

    [Fact]
    public void Every_rule_takes_its_translated_defaults_in_every_version()
    {
        for (var major = Majors.OldestTypeScript; major < Majors.LatestTypeScript; major++)
        {
            var majors = new Majors(8, major);
            var rules = Presets.Names($"rules/typescript{major}").Select(name => TypeScriptRules.Find(name, majors))
                .Concat(Lint.Rules.BuiltInRules.All.Select(rule => OlderRule.Of(rule, majors)));
            Assert.All(rules.OfType<OlderRule>(), rule => Assert.NotNull(rule.Create([])));
        }
    }
}
