namespace Lint.Tests;

public sealed class ScriptTagTests : SiteFolder
{
    private const string View = "Layout.cshtml";

    public ScriptTagTests()
    {
        this["wwwroot/js/site.js"] = "";
        this["libman.json"] = """{ "libraries": [{ "library": "a@1", "destination": "wwwroot/restored" }] }""";
    }

    [Theory]
    [InlineData("~/js/stie.js", "missing: '~/js/stie.js' does not exist. Did you mean '~/js/site.js'?")]
    [InlineData("~/far/away.mjs?v=1", "missing: '~/far/away.mjs' does not exist. Add the file, or remove the tag.")]
    [InlineData("~/JS/site.js",
        "wrongCase: '~/JS/site.js' differs in letter case from the file, so it fails on Linux. Write '~/js/site.js'.")]
    [InlineData("~/Restored/a.js", "wrongCase: '~/Restored/a.js' differs in letter case from the folder that LibMan "
        + "restores, so it fails on Linux. Write '~/restored/a.js'.")]
    public void A_finding_names_the_file(string source, string expected) =>
        AssertFinding(View, $"<p>\n<script src=\"«{source}»\"></script>", expected);

    [Theory]
    [InlineData("/js/gone.js")]
    [InlineData("~/js/gone.ashx")]
    [InlineData("~/_framework/blazor.web.js")]
    [InlineData("~/Identity/lib/jquery/jquery.js")]
    [InlineData("~/Identity/js/site.js")]
    [InlineData("~/bower_components/a/a.js")]
    [InlineData("~/bundles/all.js")]
    public void Something_else_may_serve_the_path(string source)
    {
        this["Bundles.cs"] = "class B { void F() => pipeline.AddJavaScriptBundle(\"/bundles/all.js\"); }";
        AssertSilent(View, $"<script src=\"{source}\"></script>");
    }

    [Theory]
    [InlineData("<Project Sdk=\"Microsoft.NET.Sdk.Razor\" />", "~/js/gone.js")]
    [InlineData("<Project><TargetFrameworkVersion>v4.8</TargetFrameworkVersion></Project>", "~/JS/site.js")]
    public void The_kind_of_project_may_excuse_it(string project, string source)
    {
        this["App.csproj"] = project;
        AssertSilent(View, $"<script src=\"{source}\"></script>");
    }
}
