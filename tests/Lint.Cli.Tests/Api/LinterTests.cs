namespace Lint.Tests;

public sealed class LinterTests : TestFolder
{
    public LinterTests()
    {
        Rules = "'no-debugger': 'error', 'no-regex-spaces': 'warn'";
        this["wwwroot/js/site.js"] = "debugger; /a  b/;";
    }

    /// <summary>The example in docs/api.md.</summary>
    [Fact]
    public async Task Lint_fix_and_report()
    {
        var (projectDirectory, output) = (Root, new StringWriter());

        using var linter = new Linter(new LintOptions { WorkingDirectory = projectDirectory, Fix = FixTypes.All });
        var results = await linter.LintFilesAsync(["wwwroot/js"]);
        await linter.ApplyFixesAsync(results);
        results = await linter.ApplySuppressionsAsync(results);

        var rules = linter.GetRulesForResults(results);
        foreach (var result in results)
        {
            foreach (var message in result.Messages)
                output.WriteLine($"{result.FilePath}({message.Line}): {message.Message} {rules.GetValueOrDefault(message.Code)?.HelpUrl}");
        }

        Assert.Matches(@"^.*site\.js\(1\): .* https://.*/no-debugger\s+$", output.ToString());
        Assert.Equal("debugger; /a {2}b/;", this["wwwroot/js/site.js"]);
    }

    [Fact]
    public async Task Rules_are_found_for_anonymous_text_and_refused_for_foreign_results()
    {
        using var linter = Make();
        using var other = Make();
        var result = await linter.LintTextAsync("debugger;");
        Assert.Equal("<text>", result.FilePath);
        Assert.Equal("problem", linter.GetRulesForResults([result])["no-debugger"].Type);
        Assert.Contains("another Linter", Assert.Throws<ArgumentException>(() => other.GetRulesForResults([result])).Message);
    }

    [Fact]
    public async Task A_file_that_was_edited_meanwhile_is_not_overwritten()
    {
        using var linter = Make(FixTypes.All);
        var results = await linter.LintFilesAsync(["."]);
        this["wwwroot/js/site.js"] = "newer();";
        Assert.Equal("LINT011", (await Assert.ThrowsAsync<LintException>(() => linter.ApplyFixesAsync(results))).Code);
        Assert.Equal("newer();", this["wwwroot/js/site.js"]);
        Assert.Single(Directory.GetFiles(PathOf("wwwroot/js")));
    }

    [Fact]
    public async Task Suppressions_come_from_a_given_location()
    {
        this["baseline.json"] = """{ "wwwroot/js/site.js": { "no-debugger": { "count": 1 } } }""";
        using var linter = Make();
        var result = Assert.Single(await linter.ApplySuppressionsAsync(await linter.LintFilesAsync(["."]), "baseline.json"));
        Assert.Equal((0, SuppressionKind.File), (result.ErrorCount, result.SuppressedMessages[0].Suppressions[0].Kind));
    }

    [Fact]
    public async Task Threads_share_a_linter_and_it_sees_a_changed_config()
    {
        using var linter = Make();
        var results = await Task.WhenAll(Enumerable.Range(1, 16).Select(count => linter.LintTextAsync(string.Concat(Enumerable.Repeat("debugger;", count)), "a.js")));
        Assert.Equal(Enumerable.Range(1, 16), results.Select(result => result.ErrorCount));
        Rules = "'no-debugger': 'warn'";
        Assert.Equal(1, (await linter.LintTextAsync("debugger;")).WarningCount);
    }

    [Fact]
    public async Task A_config_that_never_ends_can_be_cancelled()
    {
        this["eslint.config.mjs"] = "console.log('started'); for (;;);";
        using var cancellation = new CancellationTokenSource();
        using var linter = new Linter(new LintOptions { WorkingDirectory = Root, Log = _ => cancellation.Cancel() });
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => linter.LintFilesAsync(["."], cancellation.Token));
    }

    [Fact]
    public async Task A_call_after_a_cancelled_one_works()
    {
        this["eslint.config.mjs"] = "console.log('started'); for (let i = 0; i < 1e5; i++); export default [{ rules: { 'no-debugger': 2 } }];";
        using var cancellation = new CancellationTokenSource();
        using var linter = new Linter(new LintOptions { WorkingDirectory = Root, Log = _ => cancellation.Cancel() });
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => linter.LintFilesAsync(["."], cancellation.Token));
        Assert.Equal(1, (await linter.LintTextAsync("debugger;")).ErrorCount);
    }

    [Fact]
    public async Task Status_and_config_files_are_told()
    {
        this["shared.mjs"] = "export default [{ ignores: ['old/'] }];";
        this["eslint.config.mjs"] = "export { default } from './shared.mjs';";
        using var linter = Make();
        Assert.Equal(FileStatus.Matched, await linter.GetFileStatusAsync("a.js"));
        Assert.Equal(FileStatus.Ignored, await linter.GetFileStatusAsync("old/a.js"));
        Assert.Equal(FileStatus.Unconfigured, await linter.GetFileStatusAsync("a.txt"));
        Assert.Equal(["eslint.config.mjs", "shared.mjs"], (await linter.GetConfigFilesAsync("a.js")).Select(Relative));
    }

    private Linter Make(FixTypes fix = FixTypes.None) => new(new LintOptions { WorkingDirectory = Root, Fix = fix });
}
