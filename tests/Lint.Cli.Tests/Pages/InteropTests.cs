namespace Lint.Tests;

public sealed class InteropTests : SiteFolder
{
    private const string Service = "Service.cs";
    private const string Import = "await JS.InvokeAsync<IJSObjectReference>(\"import\", \"./js/map.js\")";
    private const string Misspelt =
        "notDefined: No script defines 'app.svae', so this call will throw. Did you mean 'app.save'?";

    public InteropTests()
    {
        this["wwwroot/js/site.js"] = "window.app = { save() {} }; function showToast() {} leaked = other();";
        this["wwwroot/js/map.js"] = "export function draw() {}";
    }

    [Theory]
    [InlineData("JS.InvokeVoidAsync(«\"app.svae\"», 1);", Misspelt, "\"app.save\"")]
    [InlineData("JS?.InvokeAsync<int>(args: [], identifier: «@\"app.svae\"»);", Misspelt, "@\"app.save\"")]
    [InlineData("\n#if DEBUG\nF();\n#else\nthis.JS!.InvokeVoidAsync(«\"app.svae\"»);\n#endif\n", Misspelt,
        "\"app.save\"")]
    [InlineData("const string Name = Prefix + \"svae\"; JS.InvokeVoidAsync(«Name»);", Misspelt, null)]
    [InlineData("JS.InvokeVoidAsync(«$\"{S.Prefix}{nameof(svae)}\"»);", Misspelt, null)]
    [InlineData("JS.InvokeVoidAsync(«\"gone\"»);",
        "notDefined: No script defines 'gone', so this call will throw. Define it on window, or correct the name.",
        null)]
    [InlineData("JS.InvokeVoidAsync(«\"console.lgo\"»);",
        "notDefined: No script defines 'console.lgo', so this call will throw. Did you mean 'console.log'?",
        "\"console.log\"")]
    [InlineData($"var m = {Import}; m.InvokeVoidAsync(«\"drew\"»);",
        "notExported: './js/map.js' does not export 'drew'. Did you mean 'draw'?", "\"draw\"")]
    [InlineData($"m = null; m ??= {Import}; m.InvokeVoidAsync(«\"zoom.in\"»);",
        "notExported: './js/map.js' does not export 'zoom'. Export it, or correct the name.", null)]
    public void A_finding_names_the_function_and_suggests_the_nearest(string code, string expected, string? fix) =>
        AssertFinding(Service, InClass(code), expected, fix);

    [Theory]
    [InlineData("// JS.InvokeVoidAsync(\"gone\");\n/* JS.InvokeVoidAsync(\"gone\"); */")]
    [InlineData("var a = \"JS.InvokeVoidAsync(\\\"gone\\\")\"; var b = @\"JS.InvokeVoidAsync(\"\"gone\"\")\";")]
    [InlineData("var a = \"\"\"\nJS.InvokeVoidAsync(\"gone\")\n\"\"\";")]
    [InlineData("var name = \"gone\"; name = Other(); JS.InvokeVoidAsync(name); JS.InvokeVoidAsync(Changing);")]
    [InlineData("Each(Prefix => JS.InvokeVoidAsync(Prefix + \"gone\")); JS.InvokeVoidAsync(Far.Name);")]
    [InlineData("JS.InvokeVoidAsync(nameof(showToast)); JS.InvokeVoidAsync(\"app.toString\");")]
    [InlineData("JS.InvokeVoidAsync(\"leaked.any\"); JS.InvokeVoidAsync(\"window\"); JS.InvokeVoidAsync(\"a b\");")]
    [InlineData($"var m = ok ? {Import} : other; m.InvokeVoidAsync(\"gone\");")]
    public void Comments_strings_and_what_may_change_are_no_calls(string code)
    {
        AssertSilent(Service, InClass(code));
        AssertSilent("Page.razor", $"@inject IJSRuntime JS\n@code {{ async Task F() {{ {code} }} }}");
    }

    [Fact]
    public void A_constant_is_read_from_level_2()
    {
        this[Service] = InClass("JS.InvokeVoidAsync(Prefix + \"gone\");\nJS.InvokeVoidAsync(\"gone\");");
        Assert.Equal(2, Findings("--aspnet").Count);
        Assert.Equal(["Service.cs(2,20) aspnet/no-missing-interop"], Findings("--aspnet", "--analysis-level", "1"));
    }

    [Theory]
    [InlineData("wwwroot/lib/app/app.js", "window.app = window.app || {}; window.widget = {};", "app.gone")]
    [InlineData("wwwroot/lib/app/app.js", "window.widget = {};", "widget.open")]
    [InlineData("wwwroot/js/more.js", "window.app = makeApp();", "app.gone")]
    [InlineData("wwwroot/js/more.js", "console.lgo = () => {};", "console.lgo")]
    [InlineData("App.csproj", "<Project Sdk=\"Microsoft.NET.Sdk.Razor\" />", "app.gone")]
    public void Other_code_may_define_the_name(string file, string text, string name)
    {
        this[file] = text;
        AssertSilent(Service, InClass($"JS.InvokeVoidAsync(\"{name}\");"));
    }

    private static string InClass(string code) => "class S(IJSRuntime JS) { const string Prefix = \"app.\"; "
        + $"string Changing = \"gone\"; async Task F() {{ {code} }} }}";
}
