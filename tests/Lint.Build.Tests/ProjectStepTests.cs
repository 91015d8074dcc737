namespace Lint.Tests;

/// <summary>Projects whose own targets install packages and write scripts.</summary>
[Trait("Category", "Long")]
public sealed class ProjectStepTests : TestProject
{
    private const string Install =
        "<Copy SourceFiles='../registry/index.js' DestinationFolder='ClientApp/node_modules/house-style' />";
    private const string App = "<PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>";

    public ProjectStepTests()
    {
        this["Program.cs"] = "System.Console.WriteLine();";
        this["../registry/index.js"] = "module.exports = [{ rules: { 'no-debugger': 'error' } }];";
        this["ClientApp/eslint.config.cjs"] = "module.exports = require('house-style');";
        this["ClientApp/main.js"] = "debugger;";
    }

    [Fact]
    public void A_fresh_clone_is_linted_after_its_install_and_an_error_stops_all_that_follows()
    {
        Project = $"{App}<Target Name='Install' BeforeTargets='Build'>{Install}</Target>";
        Build("-p:GeneratePackageOnBuild=true", "-p:PackageOutputPath=../out").Reports("main.js(1) error no-debugger");

        Command("publish", "-c", "Debug", "--no-restore", "-o", "../out").Reports("main.js(1) error no-debugger");
        Command("pack", "-c", "Debug", "--no-restore", "-o", "../out").Reports("main.js(1) error no-debugger");
        Assert.False(Directory.Exists(PathOf("../out")));

        this["../user/User.csproj"] =
            ProjectWith("<ItemGroup><ProjectReference Include='../app/App.csproj' /></ItemGroup>");
        Command("build", "../user").Reports("main.js(1) error no-debugger");
        Assert.False(File.Exists(PathOf("../user/bin/Debug/net10.0/User.dll")));
    }

    [Fact]
    public void An_install_that_runs_only_in_publishing_is_waited_for()
    {
        Project = App + $"""
            <Target Name="Install" AfterTargets="ComputeFilesToPublish" Condition="'$(Installs)' != 'false'">
              {Install}
            </Target>
            """;
        Command("publish", "-o", "../never", "-p:Installs=false").Reports("eslint.config.cjs(1) error LINT002");
        Command("publish", "-o", "../out", "--no-restore").Reports("main.js(1) error no-debugger");
        Assert.False(File.Exists(PathOf("../out/App.dll")));
    }

    [Fact]
    public void A_broken_config_in_a_folder_stops_only_that_folder_and_its_advice_works()
    {
        const string Advice = "<LintFile Remove=\"ClientApp/**\" />";
        this["ClientApp/style.css"] = "";
        this["site.js"] = "debugger;";
        var run = Lint().Reports("site.js(1) warning no-debugger", "eslint.config.cjs(1) error LINT002");
        Assert.Contains(Advice, run.Output);

        Project = $"<ItemGroup>{Advice}</ItemGroup>";
        Lint().Reports("site.js(1) warning no-debugger");
        Assert.Equal(0, Lint().Reports("site.js(1) warning no-debugger").LinterRuns);
    }

    [Fact]
    public void The_files_are_those_that_the_steps_leave_behind()
    {
        Directory.Delete(PathOf("ClientApp"), recursive: true);
        Project = App + """
            <PropertyGroup><DefaultItemExcludes>$(DefaultItemExcludes);excluded/**</DefaultItemExcludes></PropertyGroup>
            <ItemGroup><LintFile Remove="removed/**" /><LintFile Include="wwwroot/lib/*.js" /></ItemGroup>
            <Target Name="Bundle" BeforeTargets="Build" Condition="'$(Hash)' != ''">
              <ItemGroup>
                <Old Include="wwwroot/**/*.js" />
                <New Include="wwwroot/app;wwwroot/lib/ours;removed/a;excluded/b" />
              </ItemGroup>
              <Delete Files="@(Old)" />
              <WriteLinesToFile File="%(New.Identity).$(Hash).js" Lines="debugger" Overwrite="true" />
            </Target>
            """;
        Assert.Contains("app.1.js(1) warning no-debugger", Build("-p:Hash=1").Diagnostics);

        string[] second = ["app.2.js(1) warning no-debugger", "ours.2.js(1) warning no-debugger"];
        Build("-p:Hash=2").Reports(second);
        Assert.Equal(0, Build().Reports(second).LinterRuns);

        // An unchanged build has nothing to do.
        Build("-question").Reports(second);
    }

    [SkippableFact]
    public void Files_are_linted_even_where_MSBuild_cannot_list_them()
    {
        Skip.If(OperatingSystem.IsWindows(), "The folder has a backslash in its name.");
        Directory.Delete(PathOf("ClientApp"), recursive: true);
        Directory.CreateDirectory(PathOf(@"made\elsewhere"));
        this["site.js"] = "debugger;";
        Lint().Reports("site.js(1) warning no-debugger", "App.csproj warning LINT022");
    }

    [Fact]
    public void Published_files_are_not_linted_again()
    {
        Directory.Delete(PathOf("ClientApp"), recursive: true);
        this["App.csproj"] = WebProject;
        this["wwwroot/site.js"] = "debugger;";
        Command("publish", "-o", "publish").Reports("site.js(1) warning no-debugger");
        Assert.True(File.Exists(PathOf("publish/wwwroot/site.js")));
        Lint().Reports("site.js(1) warning no-debugger");
    }
}
