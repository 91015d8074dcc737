namespace Lint.Tests;

public sealed class PageGlobalTests : CliFolder
{
    public PageGlobalTests() => this["App.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Web\" />";

    [Fact]
    public void Classic_scripts_share_one_scope_and_modules_only_read_it()
    {
        this["wwwroot/js/a.js"] = "function shared() {}\nfunction handled() {}\nfunction called() {}\nfunction lonely() {}\nlet state;";
        this["wwwroot/js/b.js"] = "shared(model, fromModule, state = 1);\nshraed(hidden, linked);";
        this["wwwroot/js/c.js"] = "export const hidden = shared();\nwindow.fromModule = 1;";
        this["wwwroot/js/d.js"] = "const linked = 1;";
        this["Index.cshtml"] = "<script>var model = @Json(Model);</script><a onclick='handled()'><script type=module src='~/js/d.js'></script>";
        this["Service.cs"] = "class S(IJSRuntime js) { void F() => js.InvokeVoidAsync(\"called\"); }";
        Assert.Equal(
            ["a.js(4,10) no-unused-vars", "b.js(2,1) no-undef", "b.js(2,8) no-undef", "b.js(2,16) no-undef", "d.js(1,7) no-unused-vars"],
            Findings().Select(finding => finding.Replace("wwwroot/js/", "")));
        Assert.Contains("wwwroot/js/b.js(1,1) no-undef", Findings("--no-aspnet"));
    }

    [Theory]
    [InlineData("wwwroot/lib/w/w.js", "var Widget = {};")]
    [InlineData("wwwroot/vendor/w.js", "(function (root) { root.Widget = {}; }).call(this, this);")]
    [InlineData("wwwroot/js/w.min.js", "!function(t,e){'object'==typeof exports?e(exports):e((t='undefined'!=typeof globalThis?globalThis:t||self).Widget={})}(this,function(t){t.Other=1});")]
    [InlineData("wwwroot/lib/w.js", "!function(e,t){t(e)}('undefined'!=typeof window?window:this,function(C){var o={};o.Other=1;C.W=C.Widget=o});")]
    [InlineData("wwwroot/js/w.js", "(function (name, root) { root[name] = {}; })('Widget', this);")]
    [InlineData("libman.json", "{ \"libraries\": [{ \"library\": \"widget@1.0.0\", \"destination\": \"wwwroot/x\" }] }")]
    [InlineData("Layout.cshtml", "<script src='https://cdn.example.com/npm/widget@2/dist/widget.min.js'></script>")]
    public void A_library_defines_its_globals(string path, string content)
    {
        this[path] = content;
        this["wwwroot/js/site.js"] = "Widget.show(Other);";
        Assert.Equal(["wwwroot/js/site.js(1,13) no-undef"], Findings());
    }

    [Fact]
    public void Well_known_libraries_and_Blazor_are_known_where_they_are_used()
    {
        this["wwwroot/js/site.js"] = "$(ko, DotNet);";
        Assert.Equal(3, Findings().Count);
        this["App.razor"] = "<script src='https://code.jquery.com/jquery-3.7.1.slim.min.js'></script>";
        Assert.Equal(["wwwroot/js/site.js(1,3) no-undef"], Findings());
    }

    [Fact]
    public void Vendored_and_generated_code_is_left_out_with_its_reason()
    {
        string[] leftOut = ["bin/a.js", "wwwroot/theme/vendors/a.js", "Scripts/jquery-3.7.1.js", "Scripts/app.js", "wwwroot/js/out/app.js", "wwwroot/restored/a.js", "wwwroot/js/restored.js"];
        foreach (var path in leftOut.Concat(["Scripts/app.ts", "Scripts/jquery.ours.js", "wwwroot/js/out/site.js"]))
            this[path] = "debugger;";
        this["wwwroot/js/packed.js"] = string.Concat(Enumerable.Repeat("a=b(c);", 200));
        this["wwwroot/js/main.js"] = "function __webpack_require__(id) {}";
        this["tsconfig.json"] = "{ // Comments are allowed.\n\"compilerOptions\": { \"outDir\": \"wwwroot\\\\js\\\\out\", } }";
        this["libman.json"] = """{ "libraries": [{ "library": "a@1", "destination": "wwwroot/restored/" }, { "library": "b@1", "destination": "wwwroot/js", "files": ["restored.js"] }] }""";
        Assert.Equal(["Scripts/app.ts", "Scripts/jquery.ours.js", "wwwroot/js/out/site.js"], LintedFiles());
        Assert.Contains("packed.js: it is minified", Run("--debug").Error);
        Assert.Single(Findings("Scripts/jquery-3.7.1.js"));
    }

    [Fact]
    public void TypeScript_without_modules_shares_the_page_too()
    {
        this["a.ts"] = "function typed(): void {}\nfunction lonely(): void {}\n(window as unknown as { api: number }).api = 1;";
        this["b.js"] = "/* eslint-env mocha */ describe(typed, api);";
        Assert.Equal(["a.ts(2,10) @typescript-eslint/no-unused-vars"], Findings());
    }

    [Fact]
    public void A_leaked_global_is_reported_once_and_a_probed_module_system_never()
    {
        this["a.js"] = "Site = {};\nif (typeof module === 'object') module.exports = Site;";
        this["b.js"] = "Site.start();";
        Assert.Equal(["a.js(1,1) no-undef"], Findings());
    }

    [Fact]
    public void A_class_library_and_its_application_share_their_pages()
    {
        this["../All.slnx"] = "<Solution><Project Path=\"app/App.csproj\" /><Project Path=\"parts/Parts.csproj\" /></Solution>";
        this["App.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Web\"><ProjectReference Include=\"..\\parts\\Parts.csproj\" /></Project>";
        this["../parts/Parts.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Razor\" />";
        this["wwwroot/site.js"] = "function fromApp() { fromParts(); }";
        this["../parts/wwwroot/parts.js"] = "function fromParts() { fromApp(); fromNowhere(); }";
        Assert.Empty(Findings());
        Assert.Equal(["../parts/wwwroot/parts.js(1,35) no-undef"], Findings("../parts"));
    }

    [Fact]
    public void A_change_in_one_file_updates_the_cached_findings_of_another()
    {
        this["a.js"] = "shared();";
        this["b.js"] = "function shared() {}";
        Assert.Empty(Findings("--cache"));
        this["b.js"] = "";
        Assert.Equal(["a.js(1,1) no-undef"], Findings("--cache"));
    }
}
