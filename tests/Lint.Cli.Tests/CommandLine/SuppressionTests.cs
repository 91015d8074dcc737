namespace Lint.Tests;

public sealed class SuppressionTests : CliFolder
{
    private const string Baseline = "eslint-suppressions.json";

    public SuppressionTests()
    {
        Rules = "'no-debugger': 'error', 'no-with': 'error', 'no-empty': 'warn', 'no-undef': 'error'";
        this["src/a.js"] = "debugger; debugger; {}";
    }

    [Fact]
    public void Suppress_edit_and_prune()
    {
        Assert.Equal(0, Run("--suppress-all").ExitCode);
        Assert.Equal("{\n  \"src/a.js\": {\n    \"no-debugger\": {\n      \"count\": 2\n    }\n  }\n}", this[Baseline]);
        Assert.Equal("""[{"kind":"file","justification":""}]""", Run("-f", "json").Json[0]["suppressedMessages"][1]["suppressions"].ToJsonString());

        this["src/a.js"] = "debugger; debugger; debugger;";
        Assert.Equal(3, Findings().Count);

        this["src/a.js"] = "debugger;";
        var stale = Run();
        Assert.Equal(2, stale.ExitCode);
        Assert.Matches(@"\(3,5\): error LINT013: .*no-debugger.*src/a\.js.*--prune-suppressions", stale.Error);
        Assert.Equal(0, Run("--pass-on-unpruned-suppressions").ExitCode);
        Assert.Equal(0, Run("--prune-suppressions").ExitCode);
        Assert.Contains("\"count\": 1", this[Baseline]);

        File.Move(PathOf("src/a.js"), PathOf("src/b.js"));
        Assert.Equal(1, Run("--prune-suppressions").ExitCode);
        Assert.Equal("{\n}", this[Baseline]);
    }

    [Fact]
    public void Rules_and_warnings_can_be_chosen()
    {
        this["src/b.js"] = "x;";
        Assert.Equal(["src/a.js(1,21) no-empty", "src/b.js(1,1) no-undef"], Findings("--suppress-rule", "no-debugger"));
        Assert.Empty(Findings("--suppress-all", "--suppress-warnings"));
    }

    [Fact]
    public void Fixing_leaves_suppressed_findings_alone_and_the_standard_input_has_none()
    {
        Rules = "'no-regex-spaces': 'error'";
        this["src/a.js"] = Input = "/a  b/;";
        Run("--suppress-all");
        this["src/b.js"] = Input;
        Assert.Empty(Findings("--fix"));
        Assert.Equal([Input, "/a {2}b/;"], new[] { this["src/a.js"], this["src/b.js"] });
        Assert.Single(Findings("--stdin", "--stdin-filename", "src/a.js"));
    }

    [Fact]
    public void Without_a_config_warnings_are_suppressed()
    {
        File.Delete(PathOf("eslint.config.mjs"));
        Assert.Equal(2, Findings().Count);
        Run("--suppress-all");
        Assert.Empty(Findings());
        Assert.Empty(Findings("--quiet"));
    }

    [Fact]
    public void A_source_that_does_not_parse_keeps_its_entries()
    {
        Run("--suppress-all");
        var before = this[Baseline];
        this["src/a.js"] = "debugger; (";
        Assert.Equal(1, Run("--prune-suppressions").ExitCode);
        Assert.Equal(before, this[Baseline]);
    }

    [Theory]
    [InlineData("{\n<<<<<<< HEAD\n}", "(2,1)")]
    [InlineData("{\n\"a.js\": {\n\"no-undef\": 3 } }", "(3,1)")]
    [InlineData("", "(1,1)")]
    public void A_broken_file_is_an_error_and_is_never_overwritten(string content, string place)
    {
        this[Baseline] = content;
        var run = Run("--suppress-all");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains($"{Baseline}{place}: error LINT012", run.Error);
        Assert.Equal(content, this[Baseline]);
    }

    [SkippableFact]
    [Trait("Needs", "Unix")]
    public void A_folder_holds_the_file_under_the_name_that_ESLint_gives_it()
    {
        Skip.If(OperatingSystem.IsWindows(), "The name is a hash of a Unix path.");
        var options = new Workspace.SuppressionOptions("/tmp/bp") { Location = "d/" };
        Assert.Equal("/tmp/bp/d/suppressions_anunme", options.Locate("/tmp/bp", new Inputs.TrackedHost(new Inputs.Caller())));
    }
}
