namespace Lint.Tests;

/// <summary>A global is called undefined or unused only where the files at hand show it.</summary>
public sealed class EvidenceTests : CliFolder
{
    private const string Web = "<Project Sdk=\"Microsoft.NET.Sdk.Web\" />";
    private const string Solution =
        "<Solution><Project Path='app/App.csproj' /><Project Path='other/Other.csproj' /></Solution>";

    public EvidenceTests() => this["App.csproj"] = Web;

    [Theory]
    [InlineData("Tile.cs", "$\"openTile(event, '{id}'); return false;\"")]
    [InlineData("Tile.cs", "\"openTile\"")]
    [InlineData("../other/Writer.cs", "\"start();\\nopenTile();\"")]
    public void A_string_in_any_class_of_the_solution_may_call_a_function(string path, string literal)
    {
        this["../All.slnx"] = Solution;
        this["../other/Other.csproj"] = "<Project />";
        this[path] = $"class C {{ string s = {literal} + \"unclose(\"; /* \"close()\" */ void F() => close(); }}";
        AssertMarked("wwwroot/a.js", "function openTile() {} function ¦close() {}");
    }

    [Fact]
    public void A_call_that_is_added_to_a_class_updates_the_cached_findings()
    {
        this["wwwroot/a.js"] = "function openTile() {}";
        this["Tile.cs"] = "class C { }";
        Assert.Single(Findings("--cache"));
        this["Tile.cs"] = "class C { string s = \"openTile()\"; }";
        Assert.Empty(Findings("--cache"));
    }

    [Fact]
    public void A_string_may_declare_a_global_after_an_escaped_line_break()
    {
        this["Map.cs"] = "class C { string s = \"<script>\\nvar places = [];\" + \"\\nvar inner = 1;\"; }";
        AssertMarked("wwwroot/a.js", "alert(places, ¦inner);");
    }

    [Theory]
    [InlineData("window.opener.refresh();", "")]
    [InlineData("frames[0].refresh();", "")]
    [InlineData("document.body.firstChild.contentWindow.refresh();", "")]
    [InlineData("function start() { this.refresh(); } start();", "")]
    [InlineData("document.body.refresh();", "¦")]
    [InlineData("new (class { start() { this.refresh(); } })();", "¦")]
    public void Another_window_may_call_a_function(string caller, string mark)
    {
        this["wwwroot/b.js"] = caller;
        AssertMarked("wwwroot/a.js", $"function {mark}refresh() {{}}");
    }

    [Fact]
    public void Views_without_a_page_have_the_libraries_of_the_solution_s_applications()
    {
        this["../All.slnx"] = Solution;
        this["../other/Other.csproj"] = Web;
        this["../other/_Layout.cshtml"] = "<body><script src='https://code.jquery.com/jquery-3.7.1.js'></script>";
        this["Program.cs"] = "";
        AssertMarked("Index.cshtml", "<script>$(¦ko);</script>");
        AssertMarked("Index.cshtml", "<body><script>¦$(¦ko);</script>");
    }

    [Fact]
    public void A_web_project_that_cannot_start_is_a_plugin()
    {
        this["../All.slnx"] = Solution;
        this["../core/Core.csproj"] = "<Project />";
        this["Program.cs"] = "";
        this["App.csproj"] = this["../other/Other.csproj"] =
            "<Project Sdk='Microsoft.NET.Sdk.Web'><ProjectReference Include='../core/Core.csproj' /></Project>";
        this["../other/Edit.cshtml"] = "<a onclick='onPick()'>";
        AssertMarked("wwwroot/a.js", "function onPick() {}");
        this["../other/Program.cs"] = "";
        AssertMarked("wwwroot/a.js", "function ¦onPick() {}");
    }

    [Fact]
    public void An_unread_script_may_define_what_is_used_as_a_library_but_no_forgotten_variable()
    {
        this["wwwroot/b.js"] = "onload = field => field.focus(); window.basket = {};";
        AssertMarked("wwwroot/a.js", "¦layer.open(); self.use(¦tippy); ¦ko.track(); ¦field.focus();");
        this["_Layout.cshtml"] = "<body><script src='/dist/all.js'></script>";
        AssertMarked("wwwroot/a.js",
            "layer.open(); self.use(tippy); ko.track(); ¦field.focus(); ¦baskte.add(); ¦save(); ¦rowList.add(¦total);");
        Assert.Contains("'tippy'", Run("--show-hints").Output);
        Assert.Equal(8, Findings("--analysis-level", "1").Count);
    }

    [Fact]
    public void What_many_files_use_as_a_library_is_most_likely_there()
    {
        this["A.cshtml"] = this["B.cshtml"] = "<script>cart.start();</script>";
        Assert.Equal(2, Findings().Count);
        AssertMarked("C.cshtml", "<script>cart.start(¦nothing);</script>");
    }

    [Fact]
    public void A_function_that_many_files_call_is_missing_all_the_same()
    {
        this["A.cshtml"] = this["B.cshtml"] = this["C.cshtml"] = "<script>save();</script>";
        Assert.Equal(3, Findings().Count);
    }

    [Fact]
    public void An_option_may_name_a_handler() => AssertMarked("wwwroot/a.js",
        "self.grid({ done: 'complete', 'begin': 1 }); function complete() {} function ¦begin() {}");

    [Fact]
    public void A_padded_digit_is_no_octal_trap() => AssertMarked("wwwroot/a.js", "alert([05, 00, 09, ¦010]);");

    [Fact]
    public void A_library_of_components_has_users_that_cannot_be_seen()
    {
        this["App.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Razor\" />";
        AssertMarked("wwwroot/a.js", "function showGrid() { var ¦spare = 1; }");
    }

    [Fact]
    public void A_hosted_service_may_read_the_variables_of_the_view_that_loads_it() => AssertMarked("A.cshtml",
        "<script>var chat_id = 1; function ¦lonely() {}</script><script src='https://example.com/chat.js'></script>");

    [Fact]
    public void A_bundle_may_copy_its_exports_onto_the_window()
    {
        this["wwwroot/lib/t.js"] = "!function(e,t){var r=t();for(var i in r)e[i]=r[i]}"
            + "(self,function(){var x={};x.Terminal=1;x.other=1;return x});";
        AssertMarked("wwwroot/a.js", "alert(Terminal, ¦other);");
    }

    [Fact]
    public void A_script_that_no_tag_loads_may_be_for_a_bundler() =>
        AssertMarked("wwwroot/a.js", "const dates = require('dates'); alert(dates, ¦nothing);");

    [Fact]
    public void A_referenced_project_may_serve_a_bundle()
    {
        this["App.csproj"] =
            "<Project Sdk='Microsoft.NET.Sdk.Web'><ProjectReference Include='../other/Other.csproj' /></Project>";
        this["../other/Other.csproj"] = "<Project />";
        this["../other/Setup.cs"] = "class C { void F() => AddBundle(\"/js/all.js\"); }";
        AssertMarked("A.cshtml", "<script src='~/js/all.js'></script><script src='¦~/js/none.js'></script>");
    }

    [Fact]
    public void A_plugin_for_jQuery_without_a_banner_may_be_the_project_s_own()
    {
        this["Scripts/jquery-3.7.1.js"] = this["Scripts/knockout-3.5.1.js"] = "";
        AssertMarked("Scripts/jquery.ours.js", "$.fn.ours = ¦nothing;");
    }

    [Fact]
    public void A_gulpfile_s_implicit_global_is_reported_once_and_is_not_the_pages()
    {
        AssertMarked("gulpfile.js", "¦rename = require('a'); rename(); rename = rename();");
        Assert.Equal(4, Findings("--analysis-level", "1").Count);
        this["wwwroot/a.js"] = "rename();";
        Assert.Contains("wwwroot/a.js(1,1) no-undef", Findings());
    }

    [Theory]
    [InlineData("(() => { if (self) { function move() {} } move(); })();")]
    [InlineData("(() => { 'use strict'; if (self) { function ¦move() {} } ¦move(); })();")]
    [InlineData("(() => { if (self) { function ¦move() {} } })(); ¦move();")]
    [InlineData("if (self) { function move() {} function ¦lonely() {} } move();")]
    public void Sloppy_code_sees_a_function_outside_its_block(string marked) => AssertMarked("wwwroot/a.js", marked);

    [Theory]
    [InlineData("<script>self.tag.src = '/player/loader.js'; Player.start(); ¦saveRow();</script>")]
    [InlineData("<script src='Texts.axd?set=a'></script><script>alert(resources.Hello);</script>")]
    public void A_script_that_is_injected_or_generated_cannot_be_read(string marked) =>
        AssertMarked("A.cshtml", marked);

    [Fact]
    public void Letter_case_does_no_harm_on_NET_Framework_and_Bower_restores_its_folder()
    {
        this["App.csproj"] = "<Project><TargetFrameworkVersion>v4.8</TargetFrameworkVersion></Project>";
        this["Scripts/a.js"] = "";
        AssertMarked("A.cshtml", "<script src='~/scripts/a.js'></script><script src='¦~/none.js'></script>"
            + "<script src='~/bower_components/a/a.js'></script>");
    }

    [Theory]
    [InlineData("contoso", true)]
    [InlineData("someone", false)]
    public void A_manifest_whose_home_is_the_product_s_is_its_own(string home, bool isLinted)
    {
        this["Contoso.slnx"] = "<Solution><Project Path='App.csproj' /></Solution>";
        this["wwwroot/panel/bower.json"] =
            $$"""{ "name": "panel", "version": "3.0.5", "main": "a.js", "homepage": "https://example.com/{{home}}" }""";
        this["wwwroot/panel/a.js"] = this["wwwroot/b.js"] = "";
        Assert.Equal(isLinted, LintedFiles().Contains("wwwroot/panel/a.js"));
    }

    [Fact]
    public void Pages_whose_code_is_elsewhere_came_with_a_package()
    {
        for (var i = 0; i < 10; i++)
            this[$"Manager/Tab{i}.ascx"] = $"<%@ Control CodeBehind=\"Tab{i}.ascx.cs\" %>";
        this["Manager/tabs.js"] = this["site.js"] = "";
        Assert.Equal(["site.js"], LintedFiles());
        this["Manager/Tab9.ascx.cs"] = "";
        Assert.Contains("Manager/tabs.js", LintedFiles());
    }

    // The counts are those of the first release, which left out the second file.
    [Theory]
    [InlineData("function onPick() {}", "no-unused-vars", "wwwroot/js/product-bundle.js", "onPick();")]
    [InlineData("let picked; alert(picked);", "no-unassigned-vars", "wwwroot/js/product-bundle.js", "picked = 1;")]
    [InlineData("function onPick() {}", "no-unused-vars", "Pages/Content/Vendors/A.cshtml", "<a onclick='onPick()'>")]
    [InlineData("alert(row);", "no-undef", "Pages/Content/Vendors/A.cshtml", "<script>var row = 1;</script>")]
    public void A_file_that_is_linted_only_now_leaves_no_entry_of_another_stale(
        string code, string rule, string path, string content)
    {
        this["wwwroot/a.js"] = code;
        this[path] = content;
        this["eslint-suppressions.json"] = $$"""{ "wwwroot/a.js": { "{{rule}}": { "count": 1 } } }""";
        Assert.Equal(0, Run("--max-warnings", "0").ExitCode);
        this["eslint-suppressions.json"] = $$"""{ "wwwroot/a.js": { "{{rule}}": { "count": 2 } } }""";
        Assert.Equal(2, Run().ExitCode);
    }

    [Theory]
    [InlineData("wwwroot/js/product-bundle.js", "(() => { picked = 1; })();", "picked = 2;")]
    [InlineData("Pages/Content/Vendors/A.cshtml", "<script>nothing();</script>", "")]
    public void A_file_that_is_linted_only_now_brings_no_warning_that_counts(string path, string content, string other)
    {
        this[path] = content;
        this["wwwroot/a.js"] = other;
        Assert.NotEmpty(Findings());
        Assert.Equal(0, Run("--max-warnings", "0").ExitCode);
    }
}
