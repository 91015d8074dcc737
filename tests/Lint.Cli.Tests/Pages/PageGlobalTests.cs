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
    [InlineData("wwwroot/lib/w.js", "jQuery.extend(true, window, { Widget: {} });")]
    [InlineData("wwwroot/lib/w.js", "Type.registerNamespace('Widget.Parts');")]
    [InlineData("libman.json", "{ \"libraries\": [{ \"library\": \"widget@1.0.0\", \"destination\": \"wwwroot/x\" }] }")]
    [InlineData("Layout.cshtml", "<script src='https://cdn.example.com/npm/widget@2/dist/widget.min.js'></script>")]
    public void A_library_defines_its_globals(string path, string content)
    {
        this[path] = content;
        this["wwwroot/js/site.js"] = "Widget.show(Other);";
        Assert.Equal(["wwwroot/js/site.js(1,13) no-undef"], Findings());
    }

    [Fact]
    public void A_library_that_cannot_be_read_explains_namespaces_but_not_misspellings()
    {
        this["a.js"] = "window.Basket = {};\n(() => { class Order {}\nnew Tiles.Layer(vis.x, Order);\nBaskte.add();\nnew Ordre();\nMaht.max();\nRender();\ntiles.x(); })();";
        Assert.Equal(7, Findings().Count);
        this["Layout.cshtml"] = "<script src='https://cdn.example.com/vis-network.min.js'></script>";
        Assert.Equal(["(4,1)", "(5,5)", "(6,1)", "(7,1)"], Findings().Select(finding => finding["a.js".Length..].Split(' ')[0]));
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
    public void An_implicit_global_is_reported_at_its_first_assignment_unless_that_throws()
    {
        this["user.js"] = "new Slider(picked);";
        AssertMarked("a.js", "(() => { alert(picked); ¦picked = 1; picked = 2; ¦Slider = class {}; for (¦k in self) alert(k); })();"
            + "(() => { 'use strict'; ¦lost = 1; ¦lost = 2; })(); ¦total += 1; alert(¦total);");
        Assert.Equal(12, Findings("--analysis-level", "1").Count);
    }

    [Theory]
    [InlineData("wwwroot/cart.config.js", "document.title = process.env.TITLE + ¦nothing;")]
    [InlineData("wwwroot/make.js", "require('node:fs').rm(__dirname + ¦nothing);")]
    [InlineData("wwwroot/part.js", "module.exports = require('./other') + ¦__dirname;")]
    [InlineData("wwwroot/linked.js", "¦module.exports = ¦require('./other');")]
    [InlineData("wwwroot/check.js", "describe('a', () => it('b', () => expect(page).toBe(¦nothing)));")]
    [InlineData("wwwroot/offline.js", "clients.claim(¦nothing);")]
    public void Imports_and_loaders_tell_where_a_script_runs(string path, string marked)
    {
        this["A.cshtml"] = "<script src='/linked.js'></script><script>navigator.serviceWorker.register('/offline.js');</script>";
        AssertMarked(path, marked);
    }

    [Fact]
    public void A_package_of_the_project_explains_require_and_its_own_name()
    {
        this["package.json"] = """{ "dependencies": { "clean-text": "1" } }""";
        this["wwwroot/bundled.js"] = "require('clean-text/strict');";
        AssertMarked("wwwroot/plain.js", "cleanText(¦cleanTxt);");
    }

    [Fact]
    public void A_bundler_may_hand_a_package_to_modules()
    {
        this["package.json"] = """{ "dependencies": { "jquery": "3" } }""";
        AssertMarked("wwwroot/a.js", "export default ¦$(¦ko);");
        this["webpack.config.js"] = "module.exports = { loader: 'expose-loader' };";
        AssertMarked("wwwroot/a.js", "export default $(¦ko);");
    }

    [Fact]
    public void A_host_uses_what_the_scripts_of_one_name_declare()
    {
        foreach (var name in new[] { "Mail", "News", "Wiki" })
            this[$"Tiles/{name}/tile.js"] = $"class {name} {{}}";
        AssertMarked("Tiles/other.js", "class ¦Other {}");
    }

    [Fact]
    public void Pages_in_other_template_languages_use_and_define_globals()
    {
        this["Views/List.hbs"] = "<script>var pageSize = {{size}};</script><a onclick='sortRows({{id}})'>";
        AssertMarked("wwwroot/a.js", "function sortRows() { return pageSize; } function ¦lonely() {}");
    }

    [Theory]
    [InlineData("Rules", 0)]
    [InlineData("wwwroot/rules", 6)]
    public void What_several_scripts_outside_the_site_agree_on_is_their_host_s(string folder, int warnings)
    {
        this[$"{folder}/a.js"] = this[$"{folder}/b.js"] = "function run() { hostLog(); }";
        Assert.Equal(4, Findings().Count);
        this[$"{folder}/c.js"] = "function run() { hostLog(); }";
        Assert.Equal(warnings, Findings().Count);
        Assert.Equal(6, Findings("--analysis-level", "1").Count);
    }

    [Fact]
    public void An_inner_solution_does_not_hide_a_plugin_and_leaves_no_suppression_stale()
    {
        this["Inner.slnx"] = "<Solution><Project Path='App.csproj' /></Solution>";
        this["wwwroot/a.js"] = "function onPick() {}";
        Run("--suppress-all");
        Assert.Contains("no-unused-vars", this["eslint-suppressions.json"]);

        this["../All.slnx"] = "<Solution><Project Path='app/App.csproj' /><Project Path='tax/Tax.csproj' /></Solution>";
        this["../tax/Tax.csproj"] = @"<Project><OutputPath>..\app\Plugins\Tax</OutputPath></Project>";
        this["../tax/Edit.cshtml"] = "<a onclick='onPick()'>";
        Assert.Equal(0, Run().ExitCode);
        File.Delete(PathOf("eslint-suppressions.json"));
        Assert.Empty(Findings());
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
    public void A_plugin_shares_the_pages_of_the_application_that_it_is_copied_into()
    {
        this["../All.slnx"] = "<Solution><Project Path='app/App.csproj' /><Project Path='ui/Ui.csproj' /><Project Path='tax/Tax.csproj' /></Solution>";
        this["App.csproj"] = "<Project Sdk='Microsoft.NET.Sdk.Web'><ProjectReference Include='../ui/Ui.csproj' /></Project>";
        this["../ui/Ui.csproj"] = "<Project />";
        this["../ui/ui.js"] = "function showError() {}";
        this["../tax/Tax.csproj"] = @"<Project Sdk='Microsoft.NET.Sdk'><OutputPath>..\app\Plugins\Tax</OutputPath></Project>";
        this["../tax/Edit.cshtml"] = "<script src='~/Plugins/Tax/tax.js'></script><script>showError(); showErorr();</script>";
        Assert.Equal(["../tax/Edit.cshtml(1,66) no-undef"], Findings("../tax", "../ui"));
    }

    [Theory]
    [InlineData("a.js", "if (typeof onSaved === 'function') onSaved(); if (window.Hook && 'Other' in window) Hook(Other);")]
    [InlineData("a.js", "/* global confirm, window */ confirm(window, ApplePaySession);")]
    [InlineData("a.js", "mainForm.submit(); _.each(abp, amazon);")]
    [InlineData("a.html", "<p id=total></p><script>total.remove();</script>")]
    [InlineData("wwwroot/sw.js", "importScripts('a.js'); clients.claim();")]
    [InlineData("a.spec.js", "describe('a', () => expect(1));")]
    [InlineData("tools/a.js", "require('fs').rm(process.argv[2]);")]
    public void What_the_page_or_the_host_provides_is_defined(string path, string content)
    {
        this["App.csproj"] = "<Project Sdk='Microsoft.NET.Sdk.Web'><PackageReference Include='Volo.Abp.Core' /></Project>";
        this["package.json"] = """{ "dependencies": { "lodash": "4" } }""";
        this["Index.cshtml"] = "<form id='mainForm'><p id='result'><script src='https://eu.payments-amazon.com/checkout.js'></script>";
        this["wwwroot/wrong.js"] = "result.remove();\nmainForm = 1;\nrequire('a');\nexport default _;";
        this[path] = content;
        Assert.Equal(["(1,1)", "(2,1)", "(3,1)", "(4,16)"], Findings().Select(finding => finding.Replace("wwwroot/wrong.js", "").Replace(" no-undef", "")));
    }

    [Theory]
    [InlineData("a.cshtml", "<form my-oncomplete='onSaved'>")]
    [InlineData("a.aspx", "<asp:CustomValidator Check='onSaved' />")]
    [InlineData("a.cs", "class Tabs : TagHelper { string s = \"   select: onSaved,\"; }")]
    [InlineData("b.js", "document.write('<p data-callback=\"onSaved\">');")]
    [InlineData("b.js", "window[['onSaved'][0]]();")]
    public void A_function_that_is_named_in_text_is_used(string path, string content)
    {
        this["a.js"] = "function onSaved() {}\nfunction select() {}\nfunction onLost() { alert('onLost'); }";
        this[path] = content;
        Assert.Equal(["a.js(2,10) no-unused-vars", "a.js(3,10) no-unused-vars"], Findings());
    }

    [Theory]
    [InlineData("ClientScript/tinymce641/plugins/a.js", "debugger;")]
    [InlineData("wwwroot/third-party/a.js", "debugger;")]
    [InlineData("Scripts/typings/a/a.d.ts", "declare var a: any;")]
    [InlineData("a.d.ts", "// Type definitions for A 1.0\ndeclare var a: any;")]
    [InlineData("a.js", "(function () {\n/*! Menu v1.2.3 https://example.com */ debugger; })();")]
    [InlineData("a.js", "// This file is autogenerated.\ndebugger;")]
    [InlineData("Templates/Module.js", "[Owner].[Module] = {};")]
    public void Other_peoples_code_is_left_out(string path, string content)
    {
        this[path] = content;
        this["Templates/own.js"] = "/*! Copyright Us. MIT licence. */ f(;";
        Assert.Equal(["Templates/own.js"], LintedFiles());
    }

    [Theory]
    [InlineData("finder", 1)]
    [InlineData("angular", 11)]
    public void A_large_library_takes_its_folder_along_but_a_framework_does_not(string name, int linted)
    {
        this["site.js"] = "";
        this[$"{name}/js/{name}.js"] = "/*! v1.2.3 https://example.com */";
        for (var i = 0; i < 10; i++)
            this[$"{name}/parts/{i}.js"] = "";
        Assert.Equal(linted, LintedFiles().Count);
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

    [Fact]
    public void The_config_that_came_with_a_library_is_not_loaded()
    {
        this["wwwroot/lib/w/.eslintrc.json"] = "{ \"plugins\": [\"absent\"] }";
        this["wwwroot/lib/w/src/w.js"] = "var Widget = missing;";
        this["wwwroot/own/.eslintrc.json"] = "{ \"rules\": { \"no-var\": 2 } }";
        this["wwwroot/own/a.js"] = "var a;";
        this["wwwroot/site.js"] = "Widget.show(Other);";
        Assert.Equal(["wwwroot/own/a.js(1,1) no-var", "wwwroot/site.js(1,13) no-undef"], Findings());
    }

    [Fact]
    public void A_plugins_folder_is_vendored_once_it_holds_several_known_libraries()
    {
        this["assets/plugins/slider/slider.js"] = "missing();";
        this["assets/plugins/toastr/a.js"] = this["assets/plugins/moment/a.js"] = this["assets/plugins/chart.js"] = "";
        Assert.Equal(["assets/plugins/slider/slider.js(1,1) no-undef"], Findings());
        this["assets/plugins/select2.min.js"] = this["assets/site.js"] = "";
        Assert.Equal(["assets/site.js"], LintedFiles());
    }

    [Fact]
    public void The_scripts_of_the_Identity_package_are_not_missing()
    {
        this["Index.cshtml"] = "<script src='~/Identity/lib/jquery/dist/jquery.js'></script>\n<script src='~/Identity/login.js'></script>";
        Assert.Equal(["Index.cshtml(2,14) aspnet/no-missing-script"], Findings());
    }

    [Theory]
    [InlineData("packages/Widget.1.2.0/content/w.js", "", false)]
    [InlineData("aspnet_client/system_web/viewer.js", "", false)]
    [InlineData("packages/widget/w.js", "", true)]
    [InlineData("js/jquery-ui-1.8.23.custom.js", "", false)]
    [InlineData("js/handlebars-1.0.rc.1.js", "", false)]
    [InlineData("js/widget.0.15.0-build5.js", "", false)]
    [InlineData("js/site-1.0.0.js", "", true)]
    [InlineData("js/chart-2.js", "", true)]
    [InlineData("js/report-2024.01.31.js", "", true)]
    [InlineData("js/jquery.widget.js", "// Copyright Someone, https://github.com/someone/widget", false)]
    [InlineData("js/jquery.widget.js", "// Copyright Contoso", true)]
    [InlineData("js/widget.js", "/* Version: 1.5.9, http://example.com/widget */ $.fn.widget = f;", false)]
    [InlineData("js/widget.js", "/* See http://example.com/widget */ $.fn.widget = f;", true)]
    [InlineData("wwwroot/AdminLTE/js/demo.js", "", false)]
    [InlineData("Views/AdminLTE/Menu.cshtml", "", true)]
    [InlineData("CodeMirror/Editor.razor.js", "", true)]
    public void A_release_is_told_from_own_code_by_its_path_or_its_banner(string path, string content, bool isLinted)
    {
        this["a.js"] = "";
        this[path] = content;
        Assert.Equal(isLinted, LintedFiles().Contains(path));
    }

    [Fact]
    public void The_output_of_a_tool_is_vendored_even_with_spaces_in_it()
    {
        this["a.js"] = string.Concat(Enumerable.Repeat("f(function (a, b) { return a + b }); ", 30));
        this["b.js"] = $"f(function () {{ return '{string.Concat(Enumerable.Repeat("Some (plain) words; ", 50))}'; }});";
        this["c.js"] = string.Concat(Enumerable.Repeat("f(!0, !1);\n", 5));
        this["d.js"] = @"f(!0, !1, '\x3C\x3E');";
        this["e.js"] = $"f('{string.Concat(Enumerable.Repeat(@"\x3Cg\x3E", 250))}');";
        Assert.Equal(["b.js", "d.js"], LintedFiles());
    }

    [Fact]
    public void Handlers_have_the_members_of_their_element_and_build_tasks_have_Node()
    {
        this["Index.cshtml"] = "<input oninput='validity.valid || setCustomValidity(validty)'>\n<script>validity.valid;</script>";
        this["wwwroot/theme/gulp-tasks/serve.js"] = this["wwwroot/theme/site.js"] = "require('a');";
        Assert.Equal(["Index.cshtml(1,53) no-undef", "Index.cshtml(2,9) no-undef", "wwwroot/theme/site.js(1,1) no-undef"], Findings());
    }
}
