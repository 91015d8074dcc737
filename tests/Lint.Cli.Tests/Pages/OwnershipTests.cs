using Lint.Protocol;

namespace Lint.Tests;

/// <summary>
/// A file has warnings where something shows that it is the project's, and hints where that is unclear.
/// </summary>
public sealed class OwnershipTests : BuildFolder
{
    private const string Sample = "wwwroot/glossy/charts/bar.js";
    private const string Layout = "<body><script src='~/js/site.js'></script><p id='order-total'>";

    private static readonly string Filler = string.Concat(Enumerable.Range(0, 200).Select(i => $"alert({i});\n"));

    public OwnershipTests()
    {
        this["Northwind.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Web\" />";
        this["Views/Orders/Index.cshtml"] = Layout;
        this["wwwroot/js/site.js"] = "";
        this[Sample] = Faulty(0);
        for (var i = 1; i < 4; i++)
            this[$"wwwroot/glossy/forms/form{i}.js"] = $"alert({i});";
    }

    private static string Faulty(int number) => $"debugger; alert('sample {number}');\n{Filler}";

    private bool IsWarned(string path, params string[] args) =>
        Findings(args).Exists(finding => finding.StartsWith(path, StringComparison.Ordinal));

    [Fact]
    public void A_folder_that_the_project_does_not_use_has_hints_and_is_accounted_for()
    {
        Assert.Empty(Findings());
        Assert.Contains("1 file of unclear origin given only hints", Run().Error);
        Assert.Contains("no-debugger", Run("--show-hints").Output);
        Assert.Contains("bar.js, which may be other people's: the project uses 0 of 4", Run("--debug").Error);
        Assert.Contains(Texts(InWorker(Request()), LogLevel.Message), line => line.Contains("of unclear origin"));
    }

    [Fact]
    public void A_syntax_error_there_is_a_hint_too()
    {
        this[Sample] = Filler + "alert(;";
        Assert.Equal(0, Run("--max-warnings", "0").ExitCode);
        Assert.Contains("Parsing error", Run("--show-hints").Output);
    }

    [Theory]
    [InlineData("Views/A.cshtml", "<script src='~/glossy/charts/bar.min.js?v=2'></script>")]
    [InlineData("Views/A.cshtml", "<script src='~/glossy/charts/@(Model.Kind).js'></script>")]
    [InlineData("Views/A.cshtml", "<script asp-src-include='~/glossy/**/*.js'></script>")]
    [InlineData("Bundles.cs", "class B { void F() => Bundle.IncludeDirectory(\"~/glossy/charts\", \"*.js\"); }")]
    [InlineData("Chart.cs", "[assembly: WebResource(\"Northwind.glossy.charts.bar.js\", \"text/javascript\")]")]
    [InlineData("bundleconfig.json", """[{ "outputFileName": "all.js", "inputFiles": ["wwwroot/glossy/*/*.js"] }]""")]
    [InlineData("Areas/A/WebResources.config", "<add filename='~/glossy/charts/bar.js' />")]
    [InlineData("tools/client/Gruntfile.js", "exports.files = ['../../wwwroot/glossy/**/*.js'];")]
    [InlineData("gulpfile.js", "require('gulp').src('./wwwroot/glossy/charts/*.js');")]
    [InlineData("wwwroot/js/site.js", "self.load('/glossy/charts/' + self.kind + '.js');")]
    [InlineData(".editorconfig", "[wwwroot/glossy/**]\ndotnet_diagnostic.no-debugger.severity = warning")]
    public void Loading_a_file_or_setting_its_rule_claims_it(string path, string content)
    {
        this[Sample] = "debugger;";
        Assert.False(IsWarned(Sample, "--cache"));
        this[path] = content;
        Assert.True(IsWarned(Sample, "--cache"));
    }

    [Fact]
    public void A_page_that_nothing_names_loads_nothing()
    {
        this["wwwroot/glossy/demo.html"] = "<body onload='lost()'><script src='charts/bar.js'></script>";
        Assert.Empty(Findings());
    }

    [Theory]
    [InlineData("document.getElementById('order-total');", true)]
    [InlineData("fetch('/Orders/Save');", true)]
    [InlineData("self.northwindChart = self.Northwind; alert(northwindChart);", true)]
    [InlineData("self.angular.module('shop').directive('row', 1);", true)]
    [InlineData("self.angular.module('grid', []).directive('row', 1);", false)]
    [InlineData("/* eslint no-debugger: warn */", true)]
    [InlineData("fetch('/demos/data.php'); document.getElementById('demo-chart');", false)]
    public void What_knows_the_project_is_its_own(string code, bool isOwn)
    {
        this[Sample] = code + Faulty(0);
        Assert.Equal(isOwn, IsWarned(Sample));
    }

    [Fact]
    public void Naming_a_file_claims_it_and_the_first_level_has_no_hints()
    {
        Assert.True(IsWarned(Sample, Sample));
        Assert.True(IsWarned(Sample, "--analysis-level", "1"));
    }

    [Fact]
    public void A_suppressions_entry_for_such_a_file_stays_valid()
    {
        this["eslint-suppressions.json"] = $$"""{ "{{Sample}}": { "no-debugger": { "count": 1 } } }""";
        Assert.Equal(0, Run("--max-warnings", "0").ExitCode);
    }

    [Fact]
    public void A_new_script_in_a_usual_folder_is_own_until_the_folder_is_full_of_unused_ones()
    {
        this["wwwroot/js/new.js"] = Faulty(1);
        Assert.True(IsWarned("wwwroot/js/new.js"));
        for (var i = 2; i < 10; i++)
            this[$"wwwroot/js/sample{i}.js"] = $"alert({i});";
        this["wwwroot/js/short.js"] = "debugger;";
        Assert.Equal(["wwwroot/js/short.js(1,1) no-debugger"], Findings());
    }

    [Fact]
    public void Where_no_view_loads_a_script_it_means_nothing_that_one_is_not_loaded()
    {
        this["Views/Orders/Index.cshtml"] = "<body>";
        Assert.True(IsWarned(Sample));
    }

    [Fact]
    public void A_script_beside_a_view_may_be_loaded_by_convention()
    {
        this["wwwroot/glossy/charts/Default.cshtml"] = "";
        Assert.True(IsWarned(Sample));
    }

    [Fact]
    public void What_lies_among_a_product_s_pages_came_with_them()
    {
        const string Control = "<%@ Control CodeBehind=\"A.ascx.cs\" %><script>debugger;</script>";
        this["Modules/Shop/Cart.ascx"] = this["Modules/Admin/Tab0.ascx"] = Control;
        this["Modules/Shop/Cart.ascx.cs"] = "";
        this["Modules/Shop/js/cart.js"] = this["Modules/Admin/js/tabs.js"] = "debugger;";
        Assert.Equal(4, Findings().Count);
        for (var i = 1; i < 10; i++)
            this[$"Modules/Admin/Tab{i}.ascx"] = Control;
        Assert.Equal(["Modules/Shop/Cart.ascx", "Modules/Shop/js/cart.js"], Findings().Select(at => at.Split('(')[0]));
    }

    [Fact]
    public void A_theme_s_script_shares_its_ids_with_the_views()
    {
        for (var i = 4; i < 20; i++)
            this[$"wwwroot/glossy/forms/form{i}.js"] = $"alert({i});";
        this["Views/A.cshtml"] = "<script src='~/glossy/charts/bar.js'></script>";
        this[Sample] = "document.getElementById('order-total');" + Faulty(0);
        Assert.False(IsWarned(Sample));
        this[Sample] = "fetch('/Orders/Save');" + Faulty(0);
        Assert.True(IsWarned(Sample));
    }

    [Fact]
    public void A_banner_may_stand_inside_the_project_s_wrapper()
    {
        this["wwwroot/js/marks.js"] = "// Edited by Northwind\nshop.define('marks', ['a'], function (a) {\n"
            + "// Copyright Jo Doe, https://doe.example. MIT licence.\n});";
        Assert.DoesNotContain("wwwroot/js/marks.js", LintedFiles());
    }

    [Fact]
    public void A_folder_with_projects_is_no_product_s_for_its_compiled_pages()
    {
        for (var i = 0; i < 10; i++)
            this[$"src/Site/Manager/Tab{i}.ascx"] = "<%@ Control CodeBehind=\"A.ascx.cs\" %>";
        this["src/Site/Site.csproj"] = "<Project />";
        this["src/Client/cart.js"] = "";
        Assert.Contains("src/Client/cart.js", LintedFiles());
    }

    [Fact]
    public void A_module_needs_no_mention()
    {
        this[Sample] = "export {};" + Faulty(0);
        Assert.True(IsWarned(Sample));
    }

    [Theory]
    [InlineData("wwwroot/cloud/js/cloud.js", "")]
    [InlineData("wwwroot/js/fade.js", "// By Jo Doe, https://doe.example\n")]
    public void A_loaded_script_that_looks_like_a_library_needs_a_tie(string path, string banner)
    {
        this["Views/A.cshtml"] = $"<script src='~/{path["wwwroot/".Length..]}'></script>";
        this[path] = banner + Faulty(1);
        Assert.Contains(path, LintedFiles());
        Assert.False(IsWarned(path));
        this[path] = banner + "fetch('/Orders/Save');" + Faulty(1);
        Assert.True(IsWarned(path));
    }

    [Fact]
    public void A_plugin_without_a_banner_is_not_left_out_for_its_company()
    {
        foreach (var name in new[] { "a", "b", "c" })
            this[$"wwwroot/plugins/{name}.min.js"] = "";
        this["wwwroot/plugins/jquery.glow.js"] = this["wwwroot/plugins/jquery.n2glow.js"] = "debugger;";
        this["N2.slnx"] = "<Solution><Project Path='Northwind.csproj' /></Solution>";
        Assert.Contains("wwwroot/plugins/jquery.glow.js", LintedFiles());
        Assert.Equal(["wwwroot/plugins/jquery.n2glow.js(1,1) no-debugger"], Findings());
    }

    [Theory]
    [InlineData("wwwroot/js/en.js", "{ \"save\": \"Save\", \"open\": \"Open\" }")]
    [InlineData("wwwroot/js/page.js", "start('[resx:Save]', '[resx:Open|safe]', [module:id]);")]
    [InlineData("wwwroot/js/Generated/Orders.js", "")]
    [InlineData("wwwroot/js/_vs.intellisense.Test.js", "")]
    [InlineData("wwwroot/js/Row.vue.js", "const __VLS_ctx = {};")]
    [InlineData("wwwroot/List.html", "<template></template><script>import {Row}s; export default {}</script>")]
    public void Data_patterns_and_a_tool_s_files_are_left_out(string path, string content)
    {
        this[path] = content;
        Assert.DoesNotContain(path, LintedFiles());
    }

    [Fact]
    public void A_page_that_is_all_minified_script_is_a_compiler_s()
    {
        var script = string.Concat(Enumerable.Range(0, 2000).Select(i => $"function f{i}(){{f{i}=a;}}"));
        this["wwwroot/app.html"] = $"<script>{script}</script>";
        Assert.DoesNotContain("wwwroot/app.html", LintedFiles());
    }
}
