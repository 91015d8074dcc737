using Lint.Reporting;

namespace Lint.Tests;

public sealed class PathSpellingTests : CliFolder
{
    private const string Baseline = "eslint-suppressions.json";

    public PathSpellingTests()
    {
        Rules = "'no-debugger': 'error', 'no-empty': 'error'";
        this["Scripts/App.js"] = "debugger; {}";
        this[".editorconfig"] = "[Scripts/*.js]\ndotnet_diagnostic.no-empty.severity = none";
    }

    private bool IgnoresCase => Directory.Exists(PathOf("SCRIPTS"));

    [Theory]
    [InlineData("scripts")]
    [InlineData("SCRIPTS/app.JS")]
    [InlineData("scripts/*.js")]
    public void A_path_in_another_case_names_the_file_as_the_disk_does(string path)
    {
        if (!IgnoresCase)
        {
            Assert.Contains("No file matches", Run(path).Error);
            return;
        }
        Assert.Equal(["Scripts/App.js(1,1) no-debugger"], Findings(path));
        Run("--suppress-all");
        var recorded = this[Baseline];
        Assert.Empty(Findings(path));
        Run(path, "--suppress-all");
        Assert.Equal(recorded, this[Baseline]);
    }

    [Fact]
    public void A_key_recorded_in_another_case_counts_only_where_it_names_the_same_file()
    {
        this[Baseline] = """{ "scripts/app.js": { "no-debugger": { "count": 1 } } }""";
        Assert.Equal(IgnoresCase ? 0 : 1, Findings().Count);
        Run("--suppress-all");
        Assert.Contains("Scripts/App.js", this[Baseline]);
        Assert.Equal(!IgnoresCase, this[Baseline].Contains("scripts/app.js", StringComparison.Ordinal));
    }

    [Fact]
    public void A_long_path_prefix_changes_nothing()
    {
        var prefix = OperatingSystem.IsWindows() ? @"\\?\" : "";
        Assert.Equal(Run("Scripts", "-f", "sarif").Output, Run(prefix + PathOf("Scripts"), "-f", "sarif").Output);
        Assert.Equal(["Scripts/App.js(1,1) no-debugger"], Findings(prefix + PathOf("Scripts/*.js")));
    }

    [Theory]
    [InlineData(@"\\?\C:\my app\a.js", "file:///C:/my%20app/a.js")]
    [InlineData(@"\\.\C:\a.js", "file:///C:/a.js")]
    [InlineData(@"\\?\UNC\server\share\a.js", "file://server/share/a.js")]
    public void A_device_path_has_an_ordinary_URI(string path, string uri) => Assert.Equal(uri, SarifFormatter.UriOf(path, isWindows: true));
}
