namespace Lint.Tests;

public sealed class MarkupTests : CliFolder
{
    [Theory]
    [InlineData("a.html", "<p>\n  <script>\n  ¦missing();\n</script><SCRIPT type='text/javascript'>¦debugger</SCRIPT>")]
    [InlineData("a.html", "<a onclick=\"if (1 &lt; self.x &amp;&amp; ¦missing(&quot;a&quot;, this, event)) return false\" onwards='x y'>")]
    [InlineData("a.html", "<a onclick='javascript: ¦missing()'><a onclick=¦missing()>")]
    [InlineData("a.html", "<script type=module>import a from 'a'; await a; const ¦b = 1;</script>")]
    [InlineData("a.html", "<script type='text/template'><b></script><script type=importmap>{'a'}</script><!-- <script>x()</script> --><textarea><script>x()</script></textarea>")]
    [InlineData("a.html", "<script><!--\n¦missing();\n//--></script><script>var a = {{ data | json }} x;</script>")]
    [InlineData("a.html", "<script>f(¦;</script><script>¦debugger</script>")]
    [InlineData("a.cshtml", "<script>¦missing(@Model.A, '@Url.Action(\"x\", new { a = \")\" })', @(a < b ? 1 : 2), @Html.Raw(Json(x[\"</script>\"])), @await F());</script>")]
    [InlineData("a.cshtml", "<script>if ('@Model.A' === 'True' || @Model.B) self.x = typeof self.y === '@Model.T'; while (\"@x\") { @* later *@ }</script>")]
    [InlineData("a.cshtml", "<script>self.a = 'me@example.com @@ x' + /^@@/; var row_@Model.Id = 1; @* it's </script> *@ ¦missing();</script>")]
    [InlineData("a.cshtml", "<script>self.a = { b: 1, @Html.Raw(more) c: ¦missing };</script>")]
    [InlineData("a.cshtml", "<script>self.a = '@Model.A'; f(¦;</script>")]
    [InlineData("a.cshtml", "<script>\n@if (a < b) {\n<text>var x = 1;</text>\n} else {\n@:var x = ¦missing;\n}\nself.y = [@foreach (var i in \"}\") { <text>@i,</text> }, x];</script>")]
    [InlineData("a.cshtml", "<script>@if (a) { <text>if (self) {</text> } else { <text>while (self) {</text> } }</script><script>¦debugger</script>")]
    [InlineData("a.cshtml", "@model List<X>\n@{ var s = \"<script>x()</script>\"; var c = '\"'; if (a<b) { <script>¦debugger</script> } }\n@section S { <script>¦debugger</script> }")]
    [InlineData("a.cshtml", "@foreach (var x in y) { <div><div>it's</div><input onclick=\"¦missing('@x[\"a\"]')\"></div> }@* <script>x()</script> *@")]
    [InlineData("a.razor", "<a @onclick=\"() => Save(\"x\")\" onclick=\"¦missing()\" /><Button OnClick=\"Save\" />@code { string s = @\"<a onclick=\"\"x()\"\">\"; List<int> a; }")]
    [InlineData("a.aspx", "<%@ Page %><script runat=server>void F() {}</script><script>¦missing('<%= A[\"'\"] %>', <%: B %>); <%-- x y --%></script>")]
    [InlineData("a.aspx", "<script><asp:Literal runat=server></asp:Literal>\n¦missing(\"<asp:Localize Text=\"<%$ A %>\" runat=\"server\" />\");</script><asp:TextBox onkeyup='¦missing()' />")]
    [InlineData("a.html", "<script>RegExp('<script><\\/script>¦\\/');</script><svg onload='evt.x()'><script>self.a = #{token}#;</script>")]
    [InlineData("a.cshtml", "<script>\r@if (a) {\r@:¦missing();\r}\r</script>")]
    [InlineData("a.master", "<asp:Button OnClick=\"Save_Click\" OnClientClick=\"return ¦missing()\" runat=\"server\" /><script>__doPostBack('a');</script>")]
    [InlineData("a.cshtml", "<script>/* eslint-disable no-debugger */</script><script>debugger; ¦missing();</script>\n@* eslint-disable-next-line no-undef *@\n<a onclick=\"x()\">")]
    [InlineData("a.cshtml", "<script>/* global a */</script><script>a(¦b);</script>")]
    public void Findings_stand_at_their_true_place(string name, string marked) => AssertMarked(name, marked);

    [Fact]
    public void A_skipped_script_is_mentioned()
    {
        this["a.cshtml"] = "\n<script>@if (a) { <text>{</text> }</script>";
        var run = Run("--debug");
        Assert.Equal("", run.Output);
        Assert.Contains("1 script block skipped", run.Error);
        Assert.Contains("a.cshtml(2): with its server code", run.Error);
    }

    [Fact]
    public void Fixes_leave_server_code_and_attribute_quotes_alone()
    {
        this["a.cshtml"] = "<script>\nself.a = [/a  b/, /@x  b/];\nif (!!self.f(@z)) self.b();\n</script><a onclick=\"/&quot;x  y/\">";
        Run("--fix");
        Assert.Equal("<script>\nself.a = [/a {2}b/, /@x  b/];\nif (self.f(@z)) self.b();\n</script><a onclick=\"/&quot;x {2}y/\">", this["a.cshtml"]);
    }

    [Fact]
    public void With_a_config_markup_is_linted_only_on_request_and_without_layout_rules()
    {
        this["eslint.config.mjs"] = "export default [{ files: ['**/*.js'], rules: { 'no-undef': 2, indent: 2, 'eol-last': 2 } }, { ignores: ['Old/'] }];";
        this["a.cshtml"] = this["Old/a.cshtml"] = "<script>\n      document.write(missing);</script>";
        Assert.Empty(Findings());
        Assert.Equal(["a.cshtml(2,22) no-undef"], Findings("--aspnet"));
    }

    [Fact]
    public void The_scanner_survives_mutated_input()
    {
        const string View = "@model A\n@{ var s = $@\"{a}\"\"\" + '\\'' + \"\"\"x\"\"\"; <p>@s</p> @:t\n}@if (a) { <text>x</text> } else { <br> } @* c *@ <!-- d --><% e %><%-- f --%><script><a:B runat=server></a:B></script>"
            + "<a onclick='f(&amp;, \"@x.y(1)[2]\")'><script src=\"~/a.js\"></script><script>/* eslint-disable */ var a = @(b), c = '@@'; /* global d */</script>@code { IJSRuntime j; void F() { m = j.InvokeAsync<X>(\"import\", \"./a.js\"); m.InvokeVoidAsync(\"f\"); } }";
        var random = new Random(7);
        var rounds = int.TryParse(Environment.GetEnvironmentVariable("LINT_FUZZ_ROUNDS"), out var asked) ? asked : 400;
        for (var i = 0; i < rounds; i++)
        {
            var text = View;
            for (var edits = random.Next(1, 5); edits > 0 && text.Length > 8; edits--)
            {
                var at = random.Next(text.Length - 4);
                text = random.Next(6) switch
                {
                    0 => text[..at],
                    1 or 2 => text.Remove(at, random.Next(1, 4)),
                    _ => text.Insert(at, View.Substring(random.Next(View.Length - 8), random.Next(1, 8))),
                };
            }
            this[$"{i}{new[] { ".cshtml", ".razor", ".aspx", ".cs" }[i % 4]}"] = text;
        }
        var findings = Findings("--fix-dry-run");
        Assert.NotEmpty(findings);
        Assert.DoesNotContain(findings, finding => finding.EndsWith("LINT005", StringComparison.Ordinal));
    }
}
