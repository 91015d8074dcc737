namespace Lint.Tests;

public sealed class CommandLineTests : CliFolder
{
    public CommandLineTests() => Rules = "'no-debugger': 'error', 'no-empty': 'warn', 'no-regex-spaces': 'error'";

    [Theory]
    [InlineData("f();", "", 0)]
    [InlineData("if (a) {}", "", 0)]
    [InlineData("if (a) {}", "--max-warnings 0", 1)]
    [InlineData("if (a) {}", "--max-warnings 0 --quiet", 1)]
    [InlineData("if (a) {}", "--max-warnings=-1", 0)]
    [InlineData("if (a) {}", "--max-warnings -1", 2)]
    [InlineData("debugger;", "", 1)]
    [InlineData("let = ;", "", 1)]
    [InlineData("let = ;", "--exit-on-fatal-error", 2)]
    [InlineData("debugger;", "--pass-on-no-patterns", 0)]
    [InlineData("debugger;", "--rule no-debugger:off", 0)]
    [InlineData("debugger;", "--no-config-lookup", 0)]
    [InlineData("debugger; // eslint-disable-line", "--no-inline-config", 1)]
    [InlineData("f(); // eslint-disable-line", "--report-unused-disable-directives", 1)]
    [InlineData("debugger;", "--pass-on-no-patterns=false", 1)]
    [InlineData("debugger;", "--pass-on-no-patterns --no-pass-on-no-patterns", 1)]
    [InlineData("debugger;", "--no-config-lookup --config-lookup=true", 1)]
    [InlineData("/a  b/;", "--fix-dry-run --fix-type [layout,suggestion]", 0)]
    [InlineData("f();", "--fix=maybe", 2)]
    [InlineData("f();", "missing.js", 2)]
    [InlineData("f();", "missing.js --no-error-on-unmatched-pattern", 0)]
    [InlineData("f();", "--ignore-pattern a.js", 2)]
    public void Exit_codes_are_those_of_ESLint(string code, string flags, int exitCode)
    {
        this["a.js"] = code;
        Assert.Equal(exitCode, Run(flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ExitCode);
    }

    [Theory]
    [InlineData("--bogus", "'--bogus' is not an option")]
    [InlineData("--mcp", "not supported")]
    [InlineData("--fix --fix-dry-run", "cannot be used together")]
    [InlineData("--fix-type layout", "needs --fix")]
    [InlineData("--stdin --suppress-all", "cannot be used together")]
    [InlineData("--concurrency 0", "--concurrency takes")]
    [InlineData("--max-warnings many", "whole number")]
    [InlineData("-c none.js .", "does not exist")]
    public void A_bad_command_line_is_explained(string flags, string explanation)
    {
        var run = Run(flags.Split(' '));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(explanation, run.Error);
    }

    [Fact]
    public void Files_come_from_folders_globs_and_names_in_path_order()
    {
        foreach (var path in new[] { "b.js", "src/z.mjs", "src/deep/a.js", "src/notes.txt", "node_modules/x/i.js", "@a [1] (x);%20$(y) ü.js" })
            this[path] = "";
        Assert.Equal(["@a [1] (x);%20$(y) ü.js", "b.js", "src/deep/a.js", "src/z.mjs"], LintedFiles());
        Assert.Equal(["b.js", "src/deep/a.js"], LintedFiles("src/**/*.js", "b.js", "./b.js"));
        Assert.Equal(["@a [1] (x);%20$(y) ü.js"], LintedFiles("@a [1] (x);%20$(y) ü.js"));
        Assert.Equal(["src/notes.txt LINT009"], Findings("src/notes.txt"));
        Assert.Empty(LintedFiles("src/notes.txt", "--no-warn-ignored"));
    }

    [Fact]
    public void Only_fix_writes_files()
    {
        this["a.js"] = Input = "/a  b/; // eslint-disable-line no-empty";
        Assert.Equal("/a {2}b/;  ", (string)Run("--fix-dry-run", "-f", "json").Json[0]["output"]);
        Assert.Equal("<text>", (string)Run("--stdin", "--fix-dry-run", "-f", "json").Json[0]["filePath"]);
        Assert.Equal(Input, this["a.js"]);
        Assert.Equal(1, Run("--fix", "--fix-type", "directive").ExitCode);
        Assert.Equal("/a  b/;  ", this["a.js"]);
        Assert.Equal(0, Run("--fix").ExitCode);
        Assert.Equal("/a {2}b/;  ", this["a.js"]);
    }

    [Fact]
    public void A_fix_that_breaks_the_syntax_is_not_applied()
    {
        this["eslint.config.mjs"] = """
            const rule = { meta: { fixable: "code" }, create: context => ({ DebuggerStatement: node => context.report({ node, message: "no", fix: f => f.replaceText(node, "(") }) }) };
            export default [{ plugins: { p: { rules: { rule } } }, rules: { "p/rule": "error" } }];
            """;
        this["a.js"] = "debugger;";
        Assert.Equal(["a.js LINT011", "a.js(1,1) p/rule"], Findings("a.js", "--fix"));
        Assert.Equal("debugger;", this["a.js"]);
    }

    [Fact]
    public void The_cache_follows_files_configs_and_flags()
    {
        this["a.js"] = "debugger;";
        Assert.Equal(Run("-f", "json").Output, Run("--cache", "-f", "json").Output);
        Assert.Equal(Run("-f", "json").Output, Run("--cache", "-f", "json").Output);
        Assert.Empty(Findings("--cache", "--rule", "no-debugger: off"));
        Assert.Single(Findings("--cache"));

        var time = File.GetLastWriteTimeUtc(PathOf("a.js"));
        this["a.js"] = "debugged;";
        File.SetLastWriteTimeUtc(PathOf("a.js"), time);
        Assert.Empty(Findings("--cache"));
        Rules = "'no-undef': 'error'";
        Assert.Equal(["a.js(1,1) no-undef"], Findings("--cache"));
        Assert.True(File.Exists(PathOf(".eslintcache")));
        Run();
        Run("--stdin", "--cache");
        Assert.False(File.Exists(PathOf(".eslintcache")));
    }

    [Fact]
    public void Package_json_gives_defaults_that_flags_override()
    {
        this["a.js"] = "f(); // eslint-disable-line";
        this["package.json"] = """{ "eslintCliOptions": { "reportUnusedDisableDirectives": "error" } }""";
        Assert.Equal(1, Run().ExitCode);
        Assert.Equal(0, Run("--report-unused-disable-directives-severity", "warn").ExitCode);
        this["package.json"] = "{\n\"eslintCliOptions\": {\n\"fix\": true } }";
        Assert.Contains("package.json(3,2): error LINT002: 'fix'", Run().Error);
    }

    [Fact]
    public void Init_ignores_what_is_vendored_or_generated()
    {
        File.Delete(PathOf("eslint.config.mjs"));
        foreach (var path in new[] { "Scripts/jquery-3.7.1.js", "Scripts/site.js", "Scripts/[id].ts", "Scripts/[id].js", "Scripts/tinymce/plugins/a.js", "wwwroot/js/app.bundle.js" })
            this[path] = "";
        Run("--init");
        this["wwwroot/js/later.js"] = "";
        Assert.Equal(["Scripts/[id].ts", "Scripts/site.js", "eslint.config.mjs", "wwwroot/js/later.js"], LintedFiles());
        Assert.Contains("\"Scripts/tinymce/\",", this["eslint.config.mjs"]);
    }

    [Fact]
    public void Init_writes_a_config_that_works_and_never_overwrites_one()
    {
        Assert.Equal(2, Run("--init").ExitCode);
        File.Delete(PathOf("eslint.config.mjs"));
        this["a.ts"] = "export const a: number = 1; debugger; document.close();";
        this["wwwroot/lib/b.js"] = "debugger;";
        Assert.Equal(0, Run("--init").ExitCode);
        Assert.Equal(["a.ts(1,29) no-debugger"], Findings());
    }

    [Fact]
    public void A_folder_has_no_config_to_print()
    {
        this["src/a.js"] = "";
        Assert.Equal(new CliRun(0, "undefined\n", ""), Run("--print-config", "src"));
    }

    [SkippableFact]
    [Trait("Needs", "Unix")]
    public void A_pipe_is_reported_and_an_empty_file_is_not()
    {
        Skip.If(OperatingSystem.IsWindows(), "No folder holds a pipe on Windows.");
        this["empty.js"] = "";
        using (var process = System.Diagnostics.Process.Start("mkfifo", [PathOf("pipe.js")]))
            process.WaitForExit();
        File.CreateSymbolicLink(PathOf("link.js"), "pipe.js");
        Assert.Equal(["link.js LINT004", "pipe.js LINT004"], Findings("--aspnet"));
    }
}
