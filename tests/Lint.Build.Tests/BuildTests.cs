namespace Lint.Tests;

public sealed class BuildTests : TestProject
{
    [Theory]
    [InlineData("mvc")]
    [InlineData("webapp")]
    [InlineData("blazor")]
    public void A_template_is_clean_until_a_script_has_a_fault(string template)
    {
        File.Delete(PathOf("App.csproj"));
        Assert.Equal(0, DotNet.Run(Root, "new", template, "--no-restore", "--no-update-check").ExitCode);
        this["Directory.Build.props"] = $"<Project>{Reference}</Project>";
        Build().Reports();

        this["wwwroot/js/faulty.js"] = "\nmissing();";
        Assert.Equal(1, Build().Reports("faulty.js(2) warning no-undef").LinterRuns);
        Assert.Equal(0, Build().Reports("faulty.js(2) warning no-undef").LinterRuns);
    }

    [Fact]
    public void Results_are_replayed_until_something_that_they_depend_on_changes()
    {
        this["level.mjs"] = "export default process.env.LEVEL ?? 'error';";
        this["eslint.config.mjs"] = "import level from './level.mjs'; export default [{ rules: { 'no-debugger': level } }];";
        this["a.js"] = "debugger;";
        Assert.Contains("a.js(1,1,1,10): error no-debugger:", Build().Reports("a.js(1) error no-debugger").Output);
        Assert.Equal(0, Build().Reports("a.js(1) error no-debugger").LinterRuns);

        this["a.js"] = "\ndebugger;";
        Assert.Contains("linted 1 of 3 files", Lint().Reports("a.js(2) error no-debugger").Output);
        Variables["LEVEL"] = "warn";
        Lint().Reports("a.js(2) warning no-debugger");
        this["level.mjs"] = "export default 'off';";
        Lint().Reports();

        Assert.Equal(0, DotNet.Run(Root, "clean").ExitCode);
        Assert.Empty(Directory.GetFiles(PathOf("obj/lint"), "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void Without_a_config_nothing_fails_the_build()
    {
        this["a.js"] = "let = ;";
        this["b.js"] = "/* eslint no-debugger: 2 */ debugger; // eslint-disable-line vue/any";
        Write("video.ts", [0x47, 0x40, 0x00, 0x10, 0xFF, 0xFF, 0xFF]);
        this["Service.cs"] = "interface IJSRuntime { void InvokeVoidAsync(string name); } class S { void F(IJSRuntime js) => js.InvokeVoidAsync(\"gone\"); }";
        this["wwwroot/index.html"] = "<body></body>";
        Build().Reports("Service.cs(1) warning aspnet/no-missing-interop", "a.js(1) warning LINT001", "b.js(1) warning no-debugger", "video.ts warning LINT004");
    }

    [Fact]
    public void Items_choose_the_files()
    {
        this["eslint.config.mjs"] = "export default [{ ignores: ['ignored.js'] }, { files: ['**/*.js', '**/*.es6'], rules: { 'no-debugger': 1 } }];";
        foreach (var path in "a.js added.es6 ignored.js old/b.js old/c.es6 x.min.js wwwroot/lib/d.js wwwroot/lib/ours.js node_modules/e.js bin/f.js typed.js typed.ts Named.html".Split(' '))
            this[path] = "debugger;";
        Project = "<ItemGroup><LintFile Remove='old/**' /><LintFile Include='wwwroot\\lib\\ours.js;ignored.js;Named.html' /></ItemGroup>";
        Lint().Reports(
            "Named.html warning LINT009", "a.js(1) warning no-debugger", "added.es6(1) warning no-debugger",
            "ignored.js warning LINT009", "ours.js(1) warning no-debugger");
        Lint("EnableDefaultLintItems=False", "LintWarnIgnored=false").Reports("ours.js(1) warning no-debugger");
    }

    [Fact]
    public void It_runs_once_for_all_frameworks_and_never_at_design_time()
    {
        this["a.js"] = "debugger;";
        Project = "<PropertyGroup><TargetFramework /><TargetFrameworks>net10.0;net10.0-windows</TargetFrameworks></PropertyGroup>";
        Build("-m:2").Reports("a.js(1) warning no-debugger");
        Assert.Equal(0, Lint().Reports("a.js(1) warning no-debugger").LinterRuns);
        Build("-f", "net10.0-windows").Reports("a.js(1) warning no-debugger");
        Build("-p:DesignTimeBuild=true").Reports();
    }

    [Fact]
    public void Visual_Studio_is_told_of_scripts_and_configs()
    {
        this["../rules.json"] = "{}";
        this["../eslint.config.cjs"] = "module.exports = [{ rules: require('./rules.json') }];";
        this["a.js"] = "";
        Build().Reports();
        var items = DotNet.Run(Root, "msbuild", "-t:_LintCollectUpToDateInputs", "-getItem:UpToDateCheckInput", "-getItem:UpToDateCheckOutput").Output;
        var inSet = System.Text.Json.Nodes.JsonNode.Parse(items)["Items"].AsObject().SelectMany(type => type.Value.AsArray()).Where(item => (string)item["Set"] == "Lint");
        var paths = inSet.Select(item => (string)item["FullPath"]).Distinct().ToList();
        Assert.Equal(["a.js", "eslint.config.cjs", "passed.stamp", "rules.json"], paths.Select(Path.GetFileName).Order());
        Assert.All(paths, path => Assert.True(File.Exists(path), path));
    }
}

public sealed class AwkwardPathTests() : TestProject("Contoso, Inc (v2) [x] ü")
{
    [Fact]
    public void Names_stay_names()
    {
        string[] names = ["$(x).js", "@(y).js", "a b.js", "a%20b.js", "a;b.js", "{0} 日本.js"];
        foreach (var name in names)
            this[name] = "/a  b/;";
        this["old/a.js"] = this["older/a.js"] = "debugger;";
        this["../rules/ours.js"] = "module.exports = { create: () => ({}) };";
        Project = """
            <PropertyGroup>
              <LintIgnore>$(MSBuildProjectDirectory)/old/**, $(MSBuildProjectDirectory)\older\**</LintIgnore>
              <LintRulesDirectory>$(MSBuildProjectDirectory)/../rules</LintRulesDirectory>
            </PropertyGroup>
            """;
        Lint("LintAnalysisLevel=1").Reports([.. names.Select(name => $"{name}(1) warning no-regex-spaces")]);
        Target("LintFix").Reports();
    }
}
