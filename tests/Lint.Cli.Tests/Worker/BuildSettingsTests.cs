using System.Xml.Linq;
using Lint.Cli;
using Lint.Protocol;
using Lint.Workspace;

namespace Lint.Tests;

public sealed class BuildSettingsTests : BuildFolder
{
    private static readonly string[] KeptByTheTask = ["ProjectDirectory", "StateDirectory", "Worker", "HostPath", "NetCoreRoot", "UseSharedCompilation", "LintUseServer"];

    public BuildSettingsTests()
    {
        Rules = "'no-debugger': 'error'";
        this["a.js"] = "debugger;";
    }

    [Fact]
    public void The_targets_pass_and_the_manual_describes_every_property_that_is_read()
    {
        var properties = new PropertyReader(Request());
        _ = (BuildSettings.ReadGitHubWorkspace(properties), new BuildSettings(Request(), properties));
        var targets = XDocument.Load(Path.Join(AppContext.BaseDirectory, "Lint.MSBuild.targets"));
        var passed = targets.Descendants("_LintSettings").Elements().Select(element => element.Name.LocalName).ToList();
        Assert.Equal(passed.Except(KeptByTheTask).Order(), properties.Asked.Order());

        var manual = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "msbuild.md"));
        Assert.All(passed.Where(name => name.StartsWith("Lint", StringComparison.Ordinal)), name => Assert.Contains($"`{name}`", manual));
    }

    [Fact]
    public void An_option_is_part_of_the_key_unless_it_is_marked()
    {
        LintOptions[] different = [new(), new() { Globals = ["a", "b"] }, new() { Globals = ["ab"] }, new() { Plugins = ["ab"] }, new() { Ignore = false }, new() { ConfigFile = "" }];
        Assert.Equal(different.Length, different.Select(OptionsKey.Of).Distinct().Count());
        Assert.Equal(OptionsKey.Of(new()), OptionsKey.Of(new() { Fix = FixTypes.All, Quiet = true, Log = _ => { } }));
    }

    [Fact]
    public void The_build_finds_the_file_that_the_command_line_put_in_a_folder()
    {
        Run("--suppress-all", "--suppressions-location", "sup/");
        Properties["LintSuppressionsLocation"] = "sup/";
        Assert.Empty(Codes(InWorker(Request())));
        this["b.js"] = "debugger;";
        InWorker(Request(action: BuildAction.LintSuppress));
        Assert.StartsWith("sup/suppressions_", Relative(Assert.Single(Directory.GetFiles(PathOf("sup")))));
        Assert.Empty(Findings("--suppressions-location", "sup"));
    }

    [Fact]
    public void The_command_line_finds_the_file_that_the_build_put_in_a_folder()
    {
        Properties["LintSuppressionsLocation"] = "sup/";
        InWorker(Request(action: BuildAction.LintSuppress));
        Assert.Empty(Findings("--suppressions-location", "sup/"));
        Run("--suppress-all", "--suppressions-location", "sup/");
        Assert.Equal("sup/eslint-suppressions.json", Relative(Assert.Single(Directory.GetFiles(PathOf("sup")))));
    }

    [Fact]
    public void Where_a_folder_has_both_files_each_keeps_its_own()
    {
        Run("--suppress-all", "--suppressions-location", "sup/");
        this["sup/eslint-suppressions.json"] = "{}";
        Properties["LintSuppressionsLocation"] = "sup";
        Assert.Equal(["Error no-debugger"], Codes(InWorker(Request())));
        Assert.Empty(Findings("--suppressions-location", "sup"));
    }

    [Theory]
    [InlineData("mistyped.json", "", "", "Warning LINT012")]
    [InlineData("mistyped/", "TreatWarningsAsErrors", "true", "Warning LINT012")]
    [InlineData("mistyped.json", "WarningsAsErrors", "LINT012", "Error LINT012")]
    [InlineData("mistyped.json", "NoWarn", "LINT012", "")]
    [InlineData(".", "", "", "")]
    public void A_location_that_does_not_exist_is_reported(string location, string knob, string value, string expected)
    {
        this["a.js"] = "";
        (Properties["LintSuppressionsLocation"], Properties[knob]) = (location, value);
        Assert.Equal(expected, string.Concat(Codes(InWorker(Request()))));
    }
}
