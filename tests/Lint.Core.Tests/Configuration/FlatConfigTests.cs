using System.Text;
using Lint.Configuration;
using Lint.Inputs;
using Lint.Reporting;
using Lint.Text;
using Lint.Workspace;

namespace Lint.Tests.Configuration;

public class FlatConfigTests
{
    private const string NoDebugger = """export default [{ name: "mine", rules: { "no-debugger": "error" } }];""";

    [Fact]
    public void Without_a_config_the_recommended_rules_warn_with_the_globals_that_fit_the_file()
    {
        using var project = new ConfiguredProject();
        Assert.Equal(["no-undef Warning"], project.Findings("window.x = process;"));
        Assert.Empty(project.Findings("module.exports = process.env;", "webpack.config.js"));
        var typed = project.Result("export const a: any = window;", "a.ts");
        Assert.Empty(typed.Messages);
        Assert.Equal("@typescript-eslint/no-explicit-any", Assert.Single(typed.Hints).RuleId);
    }

    [Fact]
    public void The_nearest_config_alone_covers_a_file()
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", NoDebugger), ("sub/eslint.config.cjs", """module.exports = { rules: { "no-undef": 1 } };"""));
        Assert.Equal(["no-debugger Error"], project.Findings("debugger; x;", "other/a.js"));
        Assert.Equal(["no-undef Warning"], project.Findings("debugger; x;", "sub/deep/a.js"));
    }

    [Fact]
    public void Editorconfig_overrides_the_config_and_can_turn_a_rule_on()
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", NoDebugger), (".editorconfig", """
            root = true
            [*.js]
            dotnet_diagnostic.no-debugger.severity = warning
            dotnet_diagnostic.CA1000.severity = error
            [legacy/**.js]
            dotnet_diagnostic.no-debugger.severity = none
            dotnet_diagnostic.no-undef.severity = Error # why
            """));
        Assert.Equal(["no-debugger Warning"], project.Findings("debugger; x;"));
        Assert.Equal(["no-undef Error"], project.Findings("debugger; x;", "legacy/old/a.js"));
    }

    [Fact]
    public void Rules_that_need_types_are_skipped_by_name_and_the_rest_run()
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", """
            import ts from "typescript-eslint";
            export default ts.config(ts.configs.strictTypeChecked, { languageOptions: { parserOptions: { projectService: true } } });
            """));
        var result = project.Result("export const a: any = 1;", "a.ts");
        Assert.Equal("@typescript-eslint/no-explicit-any", Assert.Single(result.Messages).RuleId);
        Assert.Contains("@typescript-eslint/no-floating-promises", Assert.Single(Report.RunWarnings([result])).Message);
    }

    [Theory]
    [InlineData("export default [\n  { rules: { 'no-debuger': 2 } },\n];", 2, "no-debuger")]
    [InlineData("export default [\n\n  { rules: { eqeqeq: 'on' } },\n];", 3, "severity")]
    [InlineData("export default [\n  { rules: { semi: 2 } },\n  { rules: { semi: 'on' } },\n  { files: ['b'], rules: { semi: 1 } },\n];", 3, "severity")]
    [InlineData("export default [{\n  plugins: { p: undefined } }];", 2, "imported")]
    [InlineData("export default [{\n  env: {} }];", 2, "globals")]
    [InlineData("\nimport x from 'eslint-plugin-absent';", 2, "npm install --save-dev eslint-plugin-absent")]
    [InlineData("\nimport { nope } from 'eslint/config';", 2, "nope")]
    [InlineData("const a = 1;\nexport default [a.b.c];", 2, "TypeError")]
    [InlineData("\n\nexport default [{;", 3, "SyntaxError")]
    [InlineData("\nmodule.exports = [];", 2, ".cjs")]
    [InlineData("import { defineConfig } from 'eslint/config';\nexport default defineConfig({ extends: ['js/all'] });", 2, "plugin")]
    [InlineData("\nfunction f() { f(); } f();", 2, "recursion")]
    public void A_broken_config_gives_its_file_line_and_cause(string config, int line, string cause)
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", config));
        var failure = project.Failure();
        Assert.Equal((project.PathOf("eslint.config.mjs"), line), (failure.FilePath, failure.Line));
        Assert.Contains(cause, failure.Message);
    }

    [Theory]
    [InlineData("for (;;) { try { for (;;); } catch {} }", 0.2, "time limit")]
    [InlineData("const all = []; for (;;) all.push(new Array(100000).fill(all.length));", 120, "memory")]
    [InlineData("await new Promise(() => {});", 20, "never settles")]
    public void A_config_that_never_ends_is_stopped(string config, double seconds, string cause)
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", config));
        project.Options = project.Options with { PluginTimeout = TimeSpan.FromSeconds(seconds) };
        var failure = project.Failure();
        Assert.Equal(project.PathOf("eslint.config.mjs"), failure.FilePath);
        Assert.Contains(cause, failure.Message);
    }

    public static TheoryData<string, string, string> SavedForms()
    {
        var forms = new TheoryData<string, string, string>();
        foreach (var config in new[] { "eslint.config.mjs", "eslint.config.cts", ".eslintrc.json", ".eslintrc.yml" })
        {
            foreach (var (encoding, lineEnd) in new[] { ("utf-8", "\r\n"), ("utf-16", "\r\n"), ("utf-16BE", "\n"), ("iso-8859-1", "\r\n") })
                forms.Add(config, encoding, lineEnd);
        }
        return forms;
    }

    [Theory]
    [MemberData(nameof(SavedForms))]
    public void Configs_and_ignore_files_mean_the_same_however_they_are_saved(string config, string encodingName, string lineEnd)
    {
        using var project = new ConfiguredProject(("a.js", "café; thé;"), ("été/a.js", "x;"));
        var text = Path.GetExtension(config) switch
        {
            ".json" => "// é\n{ \"root\": true, \"globals\": { \"café\": false },\n\"rules\": { \"no-undef\": 2 } }",
            ".yml" => "root: true\nglobals:\n  café: false\nrules:\n  no-undef: 2\n",
            _ => "import { includeIgnoreFile } from 'eslint/config';\nimport path from 'path';\n"
                + "export default [includeIgnoreFile(path.resolve('.eslintignore')), { languageOptions: { globals: { café: false } }, rules: { 'no-undef': 2 } }];",
        };
        var encoding = Encoding.GetEncoding(encodingName);
        File.WriteAllText(project.PathOf(config), text.ReplaceLineEndings(lineEnd), encoding);
        File.WriteAllText(project.PathOf(".eslintignore"), "été/\n*.mjs\n".ReplaceLineEndings(lineEnd), encoding);
        File.WriteAllText(project.PathOf(".editorconfig"), "root = true\n[*.js]\ndotnet_diagnostic.no-undef.severity = warning\n".ReplaceLineEndings(lineEnd), encoding);

        var message = Assert.Single(Assert.Single(project.LintFiles(".")).Messages);
        Assert.Equal((7, LintSeverity.Warning), (message.Column, message.Severity));
    }

    [Fact]
    public void What_a_config_imports_and_reads_is_recorded()
    {
        using var project = new ConfiguredProject(("part.cjs", "module.exports = require('./data.json');"), ("data.json", "{}"), ("list.txt", ""), ("eslint.config.mjs", """
            import fs from "node:fs"; import part from "./part.cjs";
            fs.readFileSync("list.txt"); fs.existsSync("absent.txt"); process.env.LINT_TEST_UNSET;
            export default [part];
            """));
        using var session = new LintSession(project.Options, new TrackedHost(new Caller()));
        session.Configs.Resolve(project.PathOf("a.js"));
        var read = session.Host.Inputs().ToLookup(input => input.Kind, input => input.Name);

        Assert.Superset(new HashSet<string> { "eslint.config.mjs", "part.cjs", "data.json", "list.txt" }, read[InputKind.File].Select(Path.GetFileName).ToHashSet());
        Assert.Contains(project.PathOf("absent.txt"), read[InputKind.Absent]);
        Assert.Equal("LINT_TEST_UNSET", Assert.Single(read[InputKind.Variable]));
    }

    [Fact]
    public void A_stored_config_does_not_run_again_until_something_that_it_read_changes()
    {
        var variable = $"LINT_TEST_{Guid.NewGuid():N}";
        using var project = new ConfiguredProject(("a.js", "debugger;"), ("eslint.config.mjs", $$"""
            console.log("ran");
            export default [{ files: [file => file.endsWith("a.js")], rules: { "no-debugger": process.env.{{variable}} ?? "warn" } }];
            """));
        project.Options = project.Options with { Cache = true };
        project.LintFiles("a.js");
        project.Write("a.js", "debugger; debugger;");
        Assert.Equal(2, project.LintFiles("a.js")[0].WarningCount);
        Assert.Equal(["ran"], project.Log);

        Environment.SetEnvironmentVariable(variable, "error");
        Assert.Equal(2, project.LintFiles("a.js")[0].ErrorCount);
    }

    [Fact]
    public void Explaining_a_config_lists_the_entries_in_order_or_the_ignore_pattern()
    {
        using var project = new ConfiguredProject(
            ("eslint.config.mjs", """export default [{ name: "mine", rules: { eqeqeq: [2, "smart"] } }, { ignores: ["dist/"] }];"""),
            (".editorconfig", "root = true\n[*.js]\ndotnet_diagnostic.eqeqeq.severity = warning"));
        using var session = new LintSession(project.Options, new TrackedHost(new Caller()));

        Assert.Equal(["eqeqeq: warn [\"smart\"]", "  [2,\"smart\"] from \"mine\" (eslint.config.mjs)", "  \"warn\" from [*.js] (.editorconfig)"], Explain("a.js")[^3..]);
        Assert.Contains("'dist/' in config entry 2 (eslint.config.mjs)", Assert.Single(Explain("dist/a.js")));
        var printed = (DataObject)DataReader.ParseJson(ConfigReports.Print(session.Configs.Resolve(project.PathOf("a.js")).Config));
        Assert.Equal("""{"eqeqeq":[1,"smart"]}""", printed.ObjectAt("rules").ToJson());

        string[] Explain(string name) => [.. ConfigReports.Explain(project.PathOf(name), session.Configs.Resolve(project.PathOf(name)), project.Root)];
    }

    [Theory]
    [InlineData("enum E { A = 2, B, C = A * B, D = `d` }", "[E.B, E.C, E[3], E.D]", "3,6,B,d")]
    [InlineData("enum E { A } enum E { B = 4 } namespace E { export const c = 5; }", "[E.A, E.B, E.c]", "0,4,5")]
    [InlineData("namespace A.B { export function f(x?: number) { return x ?? 1; } }", "A.B.f()", "1")]
    [InlineData("class A { constructor(private readonly x: number = 3) {} static y?: number; z!: string; get v(): number { return this.x; } }", "new A().v", "3")]
    [InlineData("import { type A, B } from './absent'; import type C from './absent'; let b: B; type D = 1; export type { D }; export { type C };", "b", "undefined")]
    [InlineData("import path = require('path'); declare const nothing: number;", "(path as any)!.basename(<string>__filename)", "eslint.config.ts")]
    [InlineData("const f = async <T>(x: T): Promise<\nT> => x;", "await f<number>(1) satisfies number", "1")]
    public void TypeScript_configs_run_without_their_types(string code, string expression, string expected)
    {
        using var project = new ConfiguredProject(("eslint.config.ts", $"{code}\nconsole.log(String({expression}));\nexport default [];"));
        project.Result("");
        Assert.Equal([expected], project.Log);
    }

    [Fact]
    public void An_error_in_TypeScript_keeps_its_line()
    {
        using var project = new ConfiguredProject(("eslint.config.ts", "interface A {\n  a: 1;\n}\nenum E {\n  A,\n}\nthrow new Error('here');"));
        Assert.Equal(7, project.Failure().Line);
    }
}
