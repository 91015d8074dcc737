using System.Text.Json.Nodes;

namespace Lint.Tests;

/// <summary>Which fixes and suggestions a view gets. A source marks an expected edit as <c>«old→new»</c>.</summary>
public sealed class MarkupFixTests : CliFolder
{
    [Theory]
    [InlineData("no-var", "function f() { @foreach (var x in Model) { <text>var a = @x; use(a);</text> } }")]
    [InlineData("no-var", "function f() { @{ for (var i = 0; i < 2; i++) {\n@:var a = 1; use(a);\n} } }")]
    [InlineData("no-var", "function f() { @while (More()) { if (On) { <text>var a = 1; use(a);</text> } } }")]
    [InlineData("no-var", "@if (On) { <text>$(function () {</text> } var a = 1; use(a); @if (On) { <text>});</text> }")]
    [InlineData("no-var", "function f() { var a = 1; @Html.Raw(Model.Script) }")]
    [InlineData("no-var", "function f() { var a = 1; var row@(Model.Id) = a; }")]
    [InlineData("prefer-const", "function f() { let n = 0;\n@Model.Script\nreturn n; }")]
    [InlineData("prefer-const", "function f() { let n = 0; use(@Html.Raw(Model.Step)); return n; }")]
    [InlineData("prefer-const", "function f() { let n = 0; @Model.Name = 1; return n; }")]
    [InlineData("prefer-const", "function f() { let n = 0; use({ a: 1, @Html.Raw(more) b: n }); }")]
    [InlineData("prefer-const", "let n = 0; use(n);</script><script>@Html.Raw(Model.Script)")]
    [InlineData("prefer-const", "let n = 0; use(n);</script>@Html.Raw(Model.Tags)<script>")]
    [InlineData("prefer-arrow-callback", "use(function () { @Html.Raw(Model.Body) });")]
    [InlineData("prefer-arrow-callback", "use(function () { @{ Html.RenderPartial(\"Body\"); } });")]
    [InlineData("no-extra-bind", "use(function () { @Html.Raw(Model.Body) }.bind(a));")]
    [InlineData("no-unused-labels", "outer: for (;;) { @Html.Raw(Model.Body) }")]
    [InlineData("no-else-return", "function f() { if (a) { @if (On) { <text>return 1;</text> } } else { use(); } }")]
    [InlineData("operator-assignment", "a = a * @Model.Factor;")]
    [InlineData("curly", "if (a) @foreach (var x in Model) { <text> use(); </text> }")]
    [InlineData("yoda", "a; @foreach (var x in Model) { <text> 1 == (b); c </text> }")]
    [InlineData("no-extra-semi", "a() @if (On) { <text> ; b(); </text> } ; c();")]
    [InlineData("no-unused-vars", "function f() { function done() {} use(@Model.Callback); } f();")]
    [InlineData("require-await", "use(async () => { @Html.Raw(Model.Body) });")]
    [InlineData("require-unicode-regexp", "use(new RegExp('a@(Model.Pattern)b'));")]
    public void No_edit_depends_on_what_the_server_writes(string rule, string script) =>
        AssertNoEdit(rule, "a.cshtml", $"<script>{script}</script>");

    [Theory]
    [InlineData("yoda", "a.cshtml", "<script>@if (On) { <text>if (5 > a) b();</text> }</script>")]
    [InlineData("no-useless-escape", "a.html", @"<script>use('</scr\ipt>');</script>")]
    [InlineData("no-useless-escape", "a.html", @"<script>use('<!-\-');</script>")]
    [InlineData("no-useless-escape", "a.aspx", @"<script>use('<\%');</script>")]
    [InlineData("no-useless-escape", "a.cshtml", @"<script>use('@Model.Name.\a');</script>")]
    [InlineData("no-implicit-coercion", "a.html", "<a onclick='use(a)' onblur=use(~b.indexOf(c))>")]
    [InlineData("no-extra-boolean-cast", "a.html",
        "<a onclick='if (a &&!!copy) b()'>", "{ enforceForInnerExpressions: true }")]
    [InlineData("require-unicode-regexp", "a.html", "<a onclick=\"use(RegExp('a'))\">")]
    [InlineData("no-var", "a.aspx",
        "<script>function f() { <% For Each x In All %> var a = 1; use(a); <% Next %> }</script>")]
    [InlineData("no-var", "a.aspx", "<script>function f() { var a = 1; <% Response.Write(more); %> }</script>")]
    [InlineData("prefer-const", "a.aspx", "<script>function f() { let n = 0; <%= More %>; return n; }</script>")]
    public void No_edit_changes_how_the_markup_reads(string rule, string name, string view, string options = "") =>
        AssertNoEdit(rule, name, view, options);

    [Theory]
    [InlineData("no-var", "<script>function f() { «var→let» id = @Model.Id; use(id, '@Url.Action(\"A\")'); }</script>")]
    [InlineData("no-var", "<script>function f() { «var→let» a = @Html.Raw(Model.Data); use(a); }</script>")]
    [InlineData("no-var", "<script>function f() { @if (On) { <text>«var→let» a = 1; use(a);</text> } }</script>")]
    [InlineData("no-var",
        "<script>function f() { «var→let» a = []; @foreach (var x in Model) { <text>a.push(@x);</text> } }</script>")]
    [InlineData("no-var",
        "<script>@foreach (var x in Model) { <text>use(() => { «var→let» a = @x; use(a); });</text> }</script>")]
    [InlineData("no-var", "@foreach (var x in Model) { <script>use(() => { «var→let» a = 1; use(a); });</script> }")]
    [InlineData("prefer-const",
        "<script>function f() { «let→const» n = 0; return n; }\n@Html.Raw(Model.Script)</script>")]
    [InlineData("prefer-const", "<script>«let→const» n = 0; use(n, @Html.Raw(Json.Serialize(Model)));</script>")]
    [InlineData("prefer-arrow-callback",
        "<script>use(«function ()→() =>» { @if (On) { <text>save(@Model.Id);</text> } });</script>")]
    [InlineData("yoda", "<script>if («5 > a→a < 5» && @Model.Flag) { @Html.Raw(Model.Script) }</script>")]
    [InlineData("yoda", "@if (On) { <script>if («5 > a→a < 5») b();</script> }")]
    [InlineData("yoda", "<script>@if (On) { <text>if («5 == a→a == 5») b();</text> }</script>")]
    [InlineData("yoda", "<script>@if (On) {\n@:if («5 > a→a < 5») b();\n}</script>")]
    [InlineData("prefer-template", "<script>use(«'<b>' + a + '</b>'→`<b>${  a  }</b>`»);</script>")]
    [InlineData("no-lonely-if", "<a onclick=\"if (a) b(); else «{ if (c && d) e(); }→if (c && d) e();»\">")]
    public void A_safe_fix_is_made(string rule, string marked)
    {
        Rules = $"'{rule}': 'warn'";
        this["a.cshtml"] = Side(marked, 0);

        Run("--aspnet", "--fix");

        Assert.Equal(Side(marked, 1), this["a.cshtml"]);
    }

    [Fact]
    public void Fixes_of_one_declaration_take_turns()
    {
        Rules = "'prefer-const': 'warn', 'one-var': 'warn'";
        this["a.cshtml"] = "<script>function f() { let a = 1; let b = 2; b++; return a + b; }</script>";

        Run("--aspnet", "--fix");

        Assert.Contains("const a = 1; let b = 2;", this["a.cshtml"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("@if (On) {\n@:use(«→»old);\n}")]
    [InlineData("function f() { use(«→»old); @Html.Raw(Model.Script) }")]
    [InlineData("function f() { use(«→\n»old); }\n@Html.Raw(Model.Script)")]
    public void A_plugins_fix_is_held_to_the_same(string marked)
    {
        this["eslint.config.mjs"] = """
            const create = context => ({
              "Identifier[name=old]"(node) {
                const isOnOwnLine = context.sourceCode.text[node.range[0] - 1] === "\n";
                if (!isOnOwnLine)
                    context.report({ node, message: "Break.", fix: fixer => fixer.insertTextBefore(node, "\n") });
              },
            });
            export default [{ plugins: { p: { rules: { wrap: { meta: { fixable: "code" }, create } } } },
                rules: { "p/wrap": 1 } }];
            """;
        this["a.cshtml"] = $"<script>{Side(marked, 0)}</script>";

        Run("--aspnet", "--fix");

        Assert.Equal($"<script>{Side(marked, 1)}</script>", this["a.cshtml"]);
    }

    private static string Side(string marked, int side) =>
        string.Concat(marked.Split('«', '»').Select((part, index) => index % 2 == 0 ? part : part.Split('→')[side]));

    private void AssertNoEdit(string rule, string name, string view, string options = "")
    {
        Rules = $"'{rule}': ['warn', {options}]";
        this[name] = view;

        Run("--aspnet", "-f", "json", "-o", "report.json", name);

        var messages = JsonNode.Parse(this["report.json"])[0]["messages"].AsArray();
        Assert.NotEmpty(messages);
        Assert.All(messages, message => Assert.Equal(rule, (string)message["ruleId"]));
        Assert.All(messages, message => Assert.Null(message["fix"]));

        // Doubling a backslash is safe where removing it is not.
        var suggested = messages.SelectMany(message => message["suggestions"]?.AsArray() ?? []);
        Assert.All(suggested, item => Assert.Equal("escapeBackslash", (string)item["messageId"]));
    }
}
