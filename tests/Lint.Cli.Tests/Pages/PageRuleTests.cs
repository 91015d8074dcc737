using Lint.Rules;

namespace Lint.Tests;

public sealed class PageRuleTests : CliFolder
{
    public PageRuleTests()
    {
        this["App.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Web\" />";
        this["wwwroot/js/site.js"] = "window.showToast = () => {};\nwindow.app = { grid: { resize() {} }, chart: new Map() };"
            + "class Menu { expand() {} }\nwindow.menu = new Menu();\nwindow.vault = (() => { return { unlock() {} }; })();";
        this["wwwroot/js/site.min.js"] = "window.app={};";
        this["Pages/Map.razor.js"] = "export function draw() {}";
    }

    [Theory]
    [InlineData(NoMissingInterop.Id)]
    [InlineData(NoMissingScript.Id)]
    public void The_examples_hold(string id)
    {
        var example = BuiltInRules.Find(id).Docs.Example;
        this["a.razor"] = example.Wrong;
        Assert.Contains(Findings(), finding => finding.EndsWith(id, StringComparison.Ordinal));
        this["a.razor"] = example.Right;
        Assert.Empty(Findings());
    }

    [Theory]
    [InlineData("JS.InvokeVoidAsync(\"showToast\", 1)", null)]
    [InlineData("JS.InvokeVoidAsync(\"showTaost\")", "Did you mean 'showToast'?")]
    [InlineData("JS!\n.InvokeAsync<List<int>>(\"nothingLikeIt\")", "No script defines 'nothingLikeIt'")]
    [InlineData("JS.InvokeAsync<string>(\"window.localStorage.getItem\")", null)]
    [InlineData("JS.InvokeVoidAsync(\"app.grid.resize\")", null)]
    [InlineData("JS.InvokeVoidAsync(\"app.grid.resise\")", "Did you mean 'app.grid.resize'?")]
    [InlineData("JS.InvokeVoidAsync(\"menu.exapnd\")", "Did you mean 'menu.expand'?")]
    [InlineData("JS.InvokeVoidAsync(\"vault.unlokc\")", "Did you mean 'vault.unlock'?")]
    [InlineData("JS.InvokeVoidAsync(\"localStorage.setItme\")", "Did you mean 'localStorage.setItem'?")]
    [InlineData("JS.InvokeVoidAsync(\"confrim\")", "Did you mean 'confirm'?")]
    [InlineData("JS.InvokeVoidAsync(\"console.groupEnd\")", null)]
    [InlineData("JS.InvokeVoidAsync(\"app.chart.clear\")", null)]
    [InlineData("JS.InvokeVoidAsync(\"show\" + kind); JS.InvokeVoidAsync($\"show{kind}\")", null)]
    [InlineData("hub.InvokeAsync<int>(\"SendMessage\"); /* JS.InvokeVoidAsync(\"gone\") */", null)]
    [InlineData("JS.InvokeVoidAsync(\"gone\"); // eslint-disable-line aspnet/no-missing-interop\n", null)]
    [InlineData("var m = await JS.InvokeAsync<IJSObjectReference>(\"import\", \"./Pages/Map.razor.js\"); m.InvokeVoidAsync(\"draw\")", null)]
    [InlineData("var m = await JS.InvokeAsync<IJSObjectReference>(\"import\", \"./Pages/Map.razor.js\"); m.InvokeVoidAsync(\"drew\")", "does not export 'drew'. Did you mean 'draw'?")]
    [InlineData("task = new(() => JS.InvokeAsync<IJSObjectReference>(\"import\", \"./_content/App/Pages/Map.razor.js\").AsTask()); var m = await task.Value; m.InvokeVoidAsync(\"x\")", "does not export 'x'")]
    [InlineData("var m = await JS.InvokeAsync<IJSObjectReference>(\"import\", \"./_content/Other/a.js\"); m.InvokeVoidAsync(\"x\")", null)]
    [InlineData("var m = await JS.InvokeAsync<IJSObjectReference>(\"import\", \"./Pages/Map.razor.js\"); m = Other(); m.InvokeVoidAsync(\"x\")", null)]
    public void Interop_calls_are_checked_in_components_and_classes(string call, string? problem)
    {
        this["Pages/Map.razor"] = $"@inject IJSRuntime JS\n@code {{ async Task F() {{ {call}; }} }}";
        this["Service.cs"] = $"class Service(IJSRuntime JS) {{ async Task F() {{ {call}; }} }}";
        var messages = Messages();
        Assert.Equal(problem is null ? 0 : 2, messages.Count);
        Assert.All(messages, message => Assert.Contains(problem, message));
    }

    [Fact]
    public void A_client_project_is_checked_against_the_scripts_of_its_server()
    {
        this["../All.slnx"] = "<Solution><Project Path='app/App.csproj' /><Project Path='client/Client.csproj' /></Solution>";
        this["App.csproj"] = "<Project Sdk='Microsoft.NET.Sdk.Web'><ProjectReference Include='../client/Client.csproj' /></Project>";
        this["../client/Client.csproj"] = "<Project Sdk='Microsoft.NET.Sdk.BlazorWebAssembly' />";
        this["../client/S.cs"] = "class S(IJSRuntime js) { void F() {\njs.InvokeVoidAsync(\"app.grid.resize\");\njs.InvokeVoidAsync(\"app.grid.resise\"); } }";
        Assert.Equal(["../client/S.cs(3,20) aspnet/no-missing-interop"], Findings("../client"));
    }

    [Fact]
    public void A_server_has_the_scripts_of_its_WebAssembly_client()
    {
        this["App.csproj"] = "<Project Sdk='Microsoft.NET.Sdk.Web'><ProjectReference Include='../client/Client.csproj' />"
            + "<PackageReference Include='Microsoft.AspNetCore.Components.WebAssembly.Server' /></Project>";
        this["../client/Client.csproj"] = "<Project Sdk='Microsoft.NET.Sdk.BlazorWebAssembly' />";
        this["../client/wwwroot/interop.js"] = "";
        AssertMarked("Layout.cshtml", "<script src='~/interop.js'></script><script src='¦~/absent.js'></script>");
    }

    [Fact]
    public void With_scripts_from_other_packages_only_a_near_miss_is_reported()
    {
        this["App.razor"] = "<body><script src='_content/Widgets/widgets.js'></script></body>";
        this["Service.cs"] = "class S(IJSRuntime js) { void F() {\njs.InvokeVoidAsync(\"mudPopover.open\");\njs.InvokeVoidAsync(\"showtoast\"); } }";
        Assert.Equal(["Service.cs(3,20) aspnet/no-missing-interop"], Findings());
    }

    [Theory]
    [InlineData("~/js/site.js?v=@Version", null)]
    [InlineData("~/JS/site.js", "Write '~/js/site.js'")]
    [InlineData("~/js/stie.js", "Did you mean '~/js/site.js'?")]
    [InlineData("~/other/thing.js", "does not exist")]
    [InlineData("~/js/site.min.js", null)]
    [InlineData("~/js/@(name).js", null)]
    [InlineData("~/js/{culture}.js", null)]
    [InlineData("~/js/typed.js", null)]
    [InlineData("~/restored/a.js", null)]
    [InlineData("~/Restored/a.js", "Write '~/restored/a.js'")]
    [InlineData("~/_content/Other/a.js", null)]
    [InlineData("~/Pages/Map.razor.js", null)]
    public void Script_tags_are_checked(string source, string? problem)
    {
        File.Delete(PathOf("wwwroot/js/site.min.js"));
        this["wwwroot/js/typed.ts"] = "";
        this["libman.json"] = """{ "libraries": [{ "library": "a@1", "destination": "wwwroot/restored" }] }""";
        this["Layout.cshtml"] = $"<script src=\"{source}\"></script>";
        var messages = Messages();
        Assert.Equal(problem is null ? 0 : 1, messages.Count);
        Assert.All(messages, message => Assert.Contains(problem, message));
    }
}
