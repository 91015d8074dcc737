using System.Text.Json.Nodes;

namespace Lint.Tests;

public sealed class SuppressionBuildTests : TestProject
{
    private const string Baseline = "eslint-suppressions.json";

    public SuppressionBuildTests() => Rules = "'no-empty': 'warn', 'no-debugger': 'error', 'no-undef': 'error'";

    [Fact]
    public void Suppress_edit_and_prune()
    {
        this["js/a.js"] = "debugger;\nx;\n{}";
        Target("LintSuppress", "LintSuppressRules=no-debugger").Reports("a.js(2) error no-undef", "a.js(3) warning no-empty");
        Target("LintSuppress").Reports("a.js(3) warning no-empty");
        Assert.Contains("a.js(1,1,1,10): message no-debugger:", Lint("LintShowSuppressed=true").Reports("a.js(3) warning no-empty").Output);

        this["js/a.js"] = "debugger;";
        Assert.Contains("-t:LintPrune", Lint().Reports($"{Baseline}(6) error LINT013").Output);
        Lint("LintPassOnUnprunedSuppressions=true").Reports();
        Target("LintPrune").Reports();
        Assert.Equal("""{"js/a.js":{"no-debugger":{"count":1}}}""", JsonNode.Parse(this[Baseline]).ToJsonString());
    }

    [Theory]
    [InlineData("LintSuppressWarnings=true")]
    [InlineData("TreatWarningsAsErrors=true")]
    public void Warnings_can_be_suppressed(string property)
    {
        this["a.js"] = "{}";
        Target("LintSuppress", property).Reports();
        Lint(property).Reports();
    }

    [Fact]
    public void Projects_share_a_file_in_a_parallel_build()
    {
        string[] names = ["A", "B", "C"];
        File.Delete(PathOf("App.csproj"));
        this["All.slnx"] = $"<Solution>{string.Concat(names.Select(name => $"<Project Path='{name}/{name}.csproj' />"))}</Solution>";
        foreach (var name in names)
        {
            this[$"{name}/{name}.csproj"] = ProjectWith("<PropertyGroup><LintSuppressionsLocation>../all.json</LintSuppressionsLocation><LintSuppressionsRoot>..</LintSuppressionsRoot></PropertyGroup>");
            this[$"{name}/site.js"] = "debugger;";
        }
        Build("-t:LintSuppress", "-m:3").Reports();
        Assert.Equal(["A/site.js", "B/site.js", "C/site.js"], Keys());

        File.Delete(PathOf("A/site.js"));
        File.Delete(PathOf("B/site.js"));
        Build("A", "-t:LintPrune").Reports();
        Assert.Equal(["B/site.js", "C/site.js"], Keys());

        IEnumerable<string> Keys() => JsonNode.Parse(this["all.json"]).AsObject().Select(file => file.Key);
    }
}
