namespace Lint.Tests;

/// <summary>Where a page has code that cannot be read, a global is a warning if it has the marks of a mistake.</summary>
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
    [InlineData("eval('fill' + self.tab + 'Grid()');")]
    public void A_name_may_be_put_together(string caller) =>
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
    public void A_script_for_Node_js_may_return_at_its_top()
    {
        AssertMarked("tool.js", "const fs = require('fs'); if (!fs) return; ¦nothing();");
        Assert.Equal(0, Run("--max-warnings", "0").ExitCode);
        Assert.Contains("Parsing error", Run("--analysis-level", "1").Output);
        AssertMarked("tool.js", "if (self) ¦return;");
    }
}
