namespace Lint.Tests;

public sealed class ReadingTests : CliFolder
{
    [Theory]
    [InlineData("a.cshtml", "@if (A) {\n@:const size = ¦one;\n} else if (B) {\n@:const size = ¦two;\n} else {\n@:const size = 3;\n}\n¦use(size);")]
    [InlineData("a.cshtml", "self.a = @switch (A) { case 1: <text>¦one</text> break; default: <text>¦two</text> break; };")]
    [InlineData("a.cshtml", "self.a = { @if (A) { <text>b: ¦one</text> } @if (!A) { <text>b: ¦two</text> } };")]
    [InlineData("a.cshtml", "self.a = @if (A) { if (B) { <text>¦one</text> } else { <text>¦two</text> } } else { <text>¦three</text> };")]
    [InlineData("a.cshtml", "(() => { const b = 1, ¦c = 2; self.a = @if (A) { <text>0</text> } else { <text>b</text> }; })();")]
    [InlineData("a.cshtml", "self.a = [0.@A, '\\u@(B)', /[a-@C]/, { b: 1 @(Last ? \"\" : \",\") c: ¦lost }];")]
    [InlineData("a.cshtml", "alert('a @if (A)\n{\n<text>b</text>\n} c', ¦lost);")]
    [InlineData("a.aspx", "self.a = <% if (A) { %> ¦one <% } else { %> ¦two <% } %>;")]
    [InlineData("a.aspx", "self.a = <% If A Then %> ¦one <% ElseIf B Then %> ¦two <% Else %> ¦three <% End If %>;")]
    [InlineData("a.html", "self.a = {{ data | json }}; ¦lost();")]
    public void Branches_are_alternatives_and_a_value_stands_anywhere(string name, string script)
    {
        AssertMarked(name, $"<script>{script}</script>");
        Assert.DoesNotContain("skipped", Run().Error);
    }

    [Theory]
    [InlineData("<script>alert('{{a}}'¦;</script>")]
    [InlineData("<script>@if (A) { <text>alert(1);</text> }\nalert(@B¦;</script>")]
    [InlineData("<script>@if (A) { <text>alert(1);</text> } else { <text>alert(2¦;</text> }</script>")]
    [InlineData("<script>@Html.Raw(Model.Script)\nalert(1¦;</script>")]
    [InlineData("<script>if (self.a) { @if (A) { <text>alert(1);</text> }¦</script>")]
    [InlineData("<a onclick=\"if (self.a[0]) { alert('#'¦; }\">")]
    [InlineData("<a onclick=\"alert(self.a[i]¦;\">")]
    [InlineData("@Html.TextBox(\"a\", \"\", new { onblur = \"alert(1¦;\" })")]
    public void A_syntax_error_that_no_server_code_could_mend_is_reported(string view)
    {
        AssertMarked("a.cshtml", view);
        Assert.EndsWith("LINT001", Assert.Single(Findings()));
    }

    [Theory]
    [InlineData("<script>@Html.Raw(Model.Opening) alert(1); });</script>")]
    [InlineData("<script>@(Late ? \"setTimeout(() => {\" : \"\") alert(1); }, 5);</script>")]
    [InlineData("<script>@if (A) { <text>alert([</text> } 1 @if (A) { <text>]);</text> }</script>")]
    [InlineData("<script>self.a = @{ Html.RenderPartial(\"Data\"); };</script>")]
    [InlineData("<a onclick=\"alert({0}, #= id #)\">")]
    [InlineData("@Html.TextBox(\"a\", \"\", new { onblur = \"alert(#=Id#)\", onfocus = A ? \"(\" : \"\" })")]
    [InlineData("// Goes into the parent's <script>. It has no markup.")]
    public void What_the_server_may_complete_is_no_error(string view) => AssertMarked("a.cshtml", view);

    [Theory]
    [InlineData("@Html.TextBox(\"a\", \"\", new { @class = \"b\", onChange = \"¦lost(\\\"x\\\", \" + Model.Id + \", ¦gone)\" })")]
    [InlineData("@Html.TextBox(\"a\", \"\", new Dictionary<string, object> { { \"onblur\", $\"if ({A}) {{ ¦lost(); }}\" } })")]
    [InlineData("@{ var onclick = \"x y\"; var o = new Options { OnClick = \"x y\" }; }")]
    [InlineData("<!DOCTYPE html>@if (A) { <!script>if (self.a) { ¦lost('@B'); }</!script> }<!a onclick='¦gone()'></!a>")]
    [InlineData("<svg><script><![CDATA[ ¦lost(); ]]></script><script>alert(1 &lt; ¦gone);</script></svg>")]
    [InlineData("<img onload='alert(naturalWidth, hidden)'><p onclick='alert(¦naturalWidth, cookie, ¦lineno)'>")]
    [InlineData("<body onerror='alert(lineno)'><form><input name=city><input onblur='alert(city.value, ¦cty)'></form>")]
    [InlineData("<img onerror='alt = 1'><script>alert(¦alt);</script>")]
    public void Rarer_markup_is_read(string view) => AssertMarked("a.cshtml", view);

    [Fact]
    public void The_locals_of_a_skipped_script_are_not_globals()
    {
        this["a.cshtml"] = "<script>@Html.Raw(Open) }); var shared = 1; function show() { var local = 1; window.open(local); }</script>";
        AssertMarked("b.js", "show(shared, ¦local);");
        Assert.Contains("1 script block skipped", Run().Error);
    }

    [Fact]
    public void Many_choices_share_their_readings_and_too_many_arms_are_counted_as_skipped()
    {
        var choices = Enumerable.Range(0, 40).Select(i => $"self.a = @if (A{i}) {{ <text>0</text> }} else {{ <text>¦lost</text> }};\n");
        AssertMarked("a.cshtml", $"<script>{string.Concat(choices)}</script>");

        var arms = Enumerable.Range(0, 40).Select(i => $"case {i}: <text>lost</text> break;\n");
        this["a.cshtml"] = $"<script>alert(@switch (A) {{ {string.Concat(arms)} }});</script>";
        Assert.Equal(16, Findings().Count);
        Assert.Contains("1 script block skipped", Run().Error);
    }
}
