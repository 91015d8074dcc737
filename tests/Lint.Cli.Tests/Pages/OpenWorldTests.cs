namespace Lint.Tests;

/// <summary>
/// Where a page has code that cannot be read, a global is a warning if it has the marks of a mistake.
/// </summary>
public sealed class OpenWorldTests : CliFolder
{
    private static readonly string Filler = string.Concat(Enumerable.Range(0, 200).Select(i => $"alert({i});\n"));

    public OpenWorldTests()
    {
        this["App.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Web\" />";
        this["_Layout.cshtml"] = "<body><script src='~/a.js'></script>";
        this["wwwroot/a.js"] = "";
    }

    [Theory]
    [InlineData("document.write('<script src=\"' + self.cdn + '\"></' + 'script>');")]
    [InlineData("document.head.append(document.createElement('script'));")]
    public void An_object_that_recurs_may_be_from_a_script_that_is_loaded_as_the_page_runs(string loader)
    {
        const string Code = "onload = () => ¦pageTexts.hello; onclick = () => ¦pageTexts.bye;";
        AssertMarked("wwwroot/a.js", Code);
        this["wwwroot/b.js"] = loader;
        AssertMarked("wwwroot/a.js", Code.Replace("¦", ""));
    }

    [Theory]
    [InlineData("¦lostRow.remove();")]
    [InlineData("onload = () => { ¦lostRow.hide(); ¦lostRow.remove(); };")]
    [InlineData("onload = () => ¦save(); onclick = () => ¦save();")]
    [InlineData("onload = rowList => ¦rowLsit.add(rowList); onclick = () => ¦rowLsit.clear();")]
    [InlineData("onload = rowList => rowList.add(); onclick = () => ¦rowList.clear(); onblur = () => ¦rowList.add();")]
    public void A_lone_use_a_call_a_near_miss_and_another_function_s_variable_are_mistakes(string marked)
    {
        this["wwwroot/b.js"] = "document.createElement('script');";
        AssertMarked("wwwroot/a.js", marked);
    }

    [Theory]
    [InlineData("alert(¦adWidth, ¦adHeight, ¦adTarget);")]
    [InlineData("function ¦showAd() {} function ¦hideAd() {}")]
    public void What_loads_a_script_that_the_project_does_not_name_brings_its_own_names(string marked)
    {
        AssertMarked("wwwroot/ad.js", marked);
        AssertMarked("wwwroot/ad.js", Filler + marked.Replace("¦", ""));
        this["A.cshtml"] = "<script src='~/ad.js'></script>";
        AssertMarked("wwwroot/ad.js", Filler + marked);
    }

    [Fact]
    public void One_mistake_in_such_a_script_is_one_all_the_same() =>
        AssertMarked("wwwroot/ad.js", Filler + "function ¦showAd() { ¦missing(); }");

    [Theory]
    [InlineData("window['fill' + self.tab + 'Grid']();")]
    [InlineData("window[`fill${self.tab}Grid`]();")]
    [InlineData("self.tag.src = '//example.com/?q=' + self.q + '&callback=fillOrderGrid';")]
    [InlineData("eval('fill' + self.tab + 'Grid()');")]
    public void A_name_may_be_put_together_or_handed_to_a_service(string caller) =>
        AssertMarked("wwwroot/a.js", caller + "function fillOrderGrid() {} function ¦fillOrderList() {}");

    [Theory]
    [InlineData("<a onclick='alert([TOPICID], ¦topicId)'>")]
    [InlineData("<a onclick='alert(rowIndex, ¦cellIndex)'><script>self.row.replace(/rowIndex/g, 1);</script>")]
    public void A_handler_may_have_a_placeholder(string marked) => AssertMarked("A.cshtml", marked);

    [Fact]
    public void A_view_may_assign_the_settings_of_a_service() => AssertMarked("A.cshtml",
        "<script>ad_slot = 1; ¦total = 2; alert(total);</script><script src='//ads.example.com/show.js'></script>");

    [Fact]
    public void A_name_in_a_with_block_may_be_a_member() =>
        AssertMarked("wwwroot/a.js", "with (¦lost) { alert(appName); }");

    [Fact]
    public void Reading_a_member_may_be_an_assertion() =>
        AssertMarked("a.ts", "declare const expect: any; expect(1).to.be.true; ¦expect(1).value;");

    [Fact]
    public void A_bundle_may_read_a_view_s_variable_from_the_window()
    {
        this["wwwroot/b.js"] = "alert(window.pageRows);\n//# sourceMappingURL=b.js.map";
        AssertMarked("A.cshtml", "<script>var pageRows = 1, ¦pageCells = 2;</script>");
    }

    [Theory]
    [InlineData("(function (a) { alert(a); })\n(window, 1);")]
    [InlineData("(function () {})\n¦(function () {});")]
    [InlineData("alert(/*@cc_on!@*/false || self.a, ¦false || self.a);")]
    [InlineData("if ('[Url:id]' == '') alert(1); if (¦'id' == '') alert(2);")]
    [InlineData("self.ajax\n({ url: 1 }); self.b = self.c\n¦(self.d).focus();")]
    [InlineData("function unload() {} frames.results.unload();")]
    [InlineData("self.a.offsetWidth = self.a.offsetWidth; self.a.b = ¦self.a.b;")]
    public void An_idiom_is_no_mistake(string marked) => AssertMarked("wwwroot/a.js", marked);

    [Fact]
    public void A_block_in_another_language_is_no_script() => AssertMarked("A.cshtml",
        "<script language='text/data'>no code here</script><script language='JavaScript1.2'>¦lost();</script>");

    [Fact]
    public void An_action_may_give_its_route_with_its_verbs()
    {
        this["RowsController.cs"] = """
            public class RowsController : Controller
            {
                [Route("api/rows/all")] public string All() => "";
                [AcceptVerbs("GET", Route = "api/rows/first")] public string First() => "";
            }
            """;
        AssertMarked("wwwroot/a.js", "fetch('/api/rows/first'); fetch(¦'/api/rows/frist');");
    }

    [Fact]
    public void A_string_in_any_class_may_declare_a_name()
    {
        this["Editor.cs"] = "class C { string s = \"function codeOf(name) {\"; int F() { var rowCount = 1; } }";
        AssertMarked("wwwroot/a.js", "codeOf(¦rowCount);");
    }

    [Fact]
    public void A_library_most_likely_defines_its_own_name()
    {
        this["wwwroot/day-picker.js"] = "function __webpack_require__() {}";
        AssertMarked("wwwroot/a.js", "dayPicker.start(¦hourPicker);");
    }

    [Theory]
    [InlineData("b.jsx", "import React from 'react'; export default () => <p />;")]
    [InlineData("b.jsx", "import ¦React from 'react'; export default () => 1;")]
    [InlineData("b.ts", "namespace Bikes { alert(1); }")]
    public void A_compiler_may_use_a_name(string path, string marked) => AssertMarked(path, marked);

    [Fact]
    public void Web_Forms_has_more_globals_than_the_usual_ones() =>
        AssertMarked("A.aspx", "<script>ValidatorUpdateIsValid(); ¦ValidatorEnabel(); ¦Validate();</script>");

    [Fact]
    public void A_large_site_may_load_a_known_library_unseen()
    {
        AssertMarked("wwwroot/a.js", "¦$(¦moment());");
        for (var i = 0; i < 20; i++)
            this[$"Views/{i}.cshtml"] = "";
        AssertMarked("wwwroot/a.js", "¦$(moment());");
    }

    [Fact]
    public void TypeScript_declares_the_globals_that_it_takes_from_the_page()
    {
        this["Scripts/b.ts"] = "declare var version: string; export default version;";
        AssertMarked("A.cshtml", "<script>var version = 1, ¦edition = 2;</script>");
    }

    [Theory]
    [InlineData("cypress/support/steps.js", "afterEach(() => assert(cy, ¦nothing));")]
    [InlineData("wwwroot/tone.js", "registerProcessor('a', AudioWorkletProcessor, sampleRate, ¦nothing);")]
    [InlineData("App.razor.js", "alert(Module.HEAP8, ¦nothing);")]
    public void A_runtime_has_its_globals(string path, string marked)
    {
        this["App.razor"] = "";
        AssertMarked(path, marked);
    }

    [Fact]
    public void A_script_that_lacks_many_names_throughout_is_for_a_page_that_cannot_be_seen()
    {
        AssertMarked("wwwroot/a.js",
            "onload = () => ¦urlRoot + ¦runId; function ¦draw() { return ¦urlRoot + ¦runId; }");
        AssertMarked("wwwroot/a.js",
            "onload = () => urlRoot + runId + theme; function draw(rows) { return urlRoot + runId + theme + ¦rwos; }");
    }

    [Fact]
    public void A_string_in_Visual_Basic_may_call_a_function()
    {
        this["Menu.vb"] = "writer.AddAttribute(\"onclick\", \"toggle('\" & id)\nfold()";
        AssertMarked("wwwroot/a.js", "function toggle() {} function ¦fold() {}");
    }

    [Fact]
    public void A_script_for_Node_js_may_return_at_its_top()
    {
        AssertMarked("tool.js", "const fs = require('fs'); if (!fs) return; ¦nothing();");
        Assert.Equal(0, Run("--max-warnings", "0").ExitCode);
        Assert.Contains("Parsing error", Run("--analysis-level", "1").Output);
        AssertMarked("tool.js", "if (self) ¦return;");
    }
}
