using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Lint.Tests;

[Trait("Category", "Long")]
public sealed class SolutionTests : TestProject
{
    [Fact]
    public void The_manual_s_snippet_lints_every_project_and_stays_out_of_packages()
    {
        var manual = File.ReadAllText(Path.Join(PackedPackage.Repository, "docs", "msbuild.md"));
        var snippet = Regex.Match(manual, "## Solutions.*?```xml(.*?)```", RegexOptions.Singleline).Groups[1].Value;
        File.Delete(PathOf("App.csproj"));
        this["Directory.Build.targets"] = Regex.Replace(snippet, "(?<=Version=\")[^\"]*", PackedPackage.Version);
        this["All.slnx"] = """
            <Solution>
              <Project Path="server/Server.csproj" />
              <Project Path="client/Client.esproj"><Build /></Project>
            </Solution>
            """;
        this["server/Server.csproj"] = """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup>
                <ProjectReference Include="../client/Client.esproj" ReferenceOutputAssembly="false" />
              </ItemGroup>
            </Project>
            """;
        this["client/Client.esproj"] = """
            <Project Sdk="Microsoft.VisualStudio.JavaScript.Sdk/1.0.4338480">
              <PropertyGroup>
                <ShouldRunNpmInstall>false</ShouldRunNpmInstall>
                <BuildOutputFolder>$(MSBuildProjectDirectory)\site</BuildOutputFolder>
              </PropertyGroup>
            </Project>
            """;
        this["client/package.json"] = "{}";
        this["client/src/main.js"] = this["client/site/copy.js"] = this["server/page.js"] = "debugger;";
        this["server/accepted.js"] = "debugger; // eslint-disable-line no-debugger";

        Build($"-p:LintErrorLog={PathOf("../reports")}/", "-p:LintErrorLogSuppressed=false")
            .Reports("main.js(1) warning no-debugger", "page.js(1) warning no-debugger");
        var reports = Directory.GetFiles(PathOf("../reports")).Order().ToList();
        Assert.Equal(["Client", "Server"], reports.Select(path => Path.GetFileName(path).Split('-')[0]));
        var runs = reports.ConvertAll(path => JsonNode.Parse(File.ReadAllText(path))["runs"][0]);
        Assert.All(runs, run => Assert.Single(run["results"].AsArray()));
        Assert.Distinct(runs.Select(run => (string)run["automationDetails"]["id"]));

        Command("pack", "server", "-c", "Debug", "--no-build", "-o", "../packed").Reports();
        Assert.DoesNotContain("Lint.MSBuild", ManifestOf("Server"));
    }

    [Fact]
    public void Packing_says_when_the_linter_is_passed_on()
    {
        Command("pack", "-o", "../packed").Reports("App.csproj warning LINT020");
        Assert.Contains("Lint.MSBuild", ManifestOf("App"));
        Command("pack", "--no-build", "-o", "../packed", "-p:NoWarn=LINT020").Reports();
    }

    [Fact]
    public void An_MSBuild_that_is_too_old_is_named()
    {
        this["a.js"] = "debugger;";
        var run = Lint("_LintOldestMSBuild=99.0.0").Reports("App.csproj error LINT021");
        Assert.Contains("needs MSBuild 99.0.0 or later", run.Output);
    }

    private string ManifestOf(string id)
    {
        using var package = ZipFile.OpenRead(PathOf($"../packed/{id}.1.0.0.nupkg"));
        using var reader = new StreamReader(package.GetEntry($"{id}.nuspec").Open());
        return reader.ReadToEnd();
    }
}
