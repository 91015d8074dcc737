using System.Text.Json.Nodes;

namespace Lint.Tests;

public sealed class KnobTests : TestProject
{
    private const string Warning = "a.js(1) warning no-empty";
    private const string Promoted = "a.js(1) error no-empty";

    public KnobTests()
    {
        Rules = "'no-empty': 'warn', 'no-debugger': 'error'";
        this["a.js"] = "{}";
    }

    [Fact]
    public void The_compiler_s_properties_work_on_rule_ids()
    {
        Lint("TreatWarningsAsErrors=True").Reports(Promoted);
        Lint("TreatWarningsAsErrors=true", "LintTreatWarningsAsErrors=false").Reports(Warning);
        Lint("TreatWarningsAsErrors=true", "WarningsNotAsErrors=no-empty").Reports(Warning);
        Lint("WarningsAsErrors=no-empty").Reports(Promoted);

        this["b.js"] = "debugger;";
        Project = "<PropertyGroup><NoWarn>$(NoWarn),\n  NO-DEBUGGER\n  no-empty</NoWarn></PropertyGroup>";
        Lint().Reports();
    }

    [Fact]
    public void It_can_be_turned_off()
    {
        Build("-p:RunAnalyzers=false").Reports();
        Build("-p:RunAnalyzersDuringBuild=false").Reports();
        Build("-p:RunAnalyzersDuringBuild=false", "-p:RunAnalyzers=true").Reports(Warning);
        Lint("RunAnalyzers=false").Reports(Warning);
        Project = "<PropertyGroup><LintEnabled>\n  False\n</LintEnabled></PropertyGroup>";
        Lint().Reports();
    }

    [Fact]
    public void Editorconfig_overrides_the_config_and_turns_rules_on()
    {
        this["a.js"] = "{}\nx;";
        this[".editorconfig"] = "[*.js]\ndotnet_diagnostic.no-empty.severity = error\ndotnet_diagnostic.no-undef.severity = warning";
        Lint().Reports(Promoted, "a.js(2) warning no-undef");
    }

    [Fact]
    public void Our_own_properties_work()
    {
        Lint("LintMaxWarnings=0").Reports(Warning, "App.csproj error LINT014");
        Lint("LintMaxWarnings=few").Reports("App.csproj error LINT016");

        this["config/strict.mjs"] = "export default [{ rules: { 'no-empty': 2, ours: 1 } }];";
        this["config/rules/ours.js"] = "module.exports = { create: context => ({ BlockStatement: node => context.report({ node, message: 'ours' }) }) };";
        this["old/b.js"] = this["c.gen.js"] = "{}";
        this["d.js"] = "/* eslint-ignore-file */ {}";
        Project = """
            <PropertyGroup>
              <LintConfigFile> config\strict.mjs </LintConfigFile>
              <LintRulesDirectory>config\rules</LintRulesDirectory>
              <LintIgnore>old\**, config/**
                **/*.{gen,out}.js</LintIgnore>
            </PropertyGroup>
            """;
        Lint().Reports("a.js(1) warning ours", Promoted);
        Assert.Contains("d.js(1) error no-empty", Lint("LintAllowIgnoreFile=false").Diagnostics);
    }

    [Fact]
    public void Views_are_linted_on_request()
    {
        this["Index.cshtml"] = "<script>debugger;</script>";
        Lint().Reports(Warning);
        Lint("LintAspNet=true").Reports("Index.cshtml(1) error no-debugger", Warning);
    }

    [Fact]
    public void Reports_are_written()
    {
        Lint("LintErrorLog=out/lint.sarif");
        File.Delete(PathOf("out/lint.sarif"));
        Lint("LintErrorLog=out/lint.sarif");
        Assert.Equal("no-empty", (string)JsonNode.Parse(this["out/lint.sarif"])["runs"][0]["results"][0]["ruleId"]);
        Assert.Matches(@"no-empty +\| +\d", Lint("LintReportTiming=true").Output);

        (Variables["GITHUB_ACTIONS"], Variables["GITHUB_WORKSPACE"]) = ("true", PathOf(".."));
        Assert.Contains("::warning file=app/a.js,line=1,col=1,endLine=1,endColumn=3,title=no-empty::", Lint().Output);
    }

    [Fact]
    public void Only_LintFix_edits_sources()
    {
        Rules = "'no-regex-spaces': 'error', 'no-extra-boolean-cast': 'error'";
        this["a.js"] = "if (!!x) /a  b/;";
        Assert.Equal(1, Lint().ExitCode);
        Assert.Equal("if (!!x) /a  b/;", this["a.js"]);
        Target("LintFix", "NoWarn=no-extra-boolean-cast").Reports();
        Assert.Equal("if (!!x) /a {2}b/;", this["a.js"]);
    }
}
