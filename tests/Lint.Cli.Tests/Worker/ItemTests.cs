namespace Lint.Tests;

public sealed class ItemTests : BuildFolder
{
    public ItemTests() => this["a.js"] = "debugger;";

    [Theory]
    [InlineData("out/App.runtimeconfig.json", 1)]
    [InlineData("out/App.pdb", 1)]
    [InlineData("out/wwwroot/_framework/dotnet.wasm", 1)]
    [InlineData("out/appsettings.json", 2)]
    public void A_published_folder_is_known_by_what_it_holds(string evidence, int findings)
    {
        this[evidence] = "";
        this["out/wwwroot/a.js"] = "debugger;";
        Assert.Equal(findings, Codes(InWorker(Request())).Count);
        Assert.Equal(findings, Findings().Count);
    }

    [Theory]
    [InlineData("new.js", "")]
    [InlineData("new.es6", "es6")]
    [InlineData("new.css", null)]
    [InlineData("excluded/new.js", null)]
    public void Only_a_file_to_lint_has_the_project_evaluated_again(string path, string? kinds)
    {
        this["eslint.config.mjs"] = "export default [{ files: ['**/*.es6'] }];";
        Properties["DefaultItemExcludes"] = PathOf("excluded") + "\\**";
        var request = Request();
        request.HasFreshLists = false;
        this[path] = "";
        Assert.Equal(kinds, InWorker(request).KindsToList);
    }

    [Fact]
    public void A_broken_config_in_a_folder_says_how_to_leave_the_folder_out()
    {
        this["client/eslint.config.cjs"] = "require('not-installed');";
        Assert.Contains("--ignore-pattern \"client/\"", Run().Error);
        Assert.Equal(["a.js(1,1) no-debugger"], Findings("--ignore-pattern", "client/"));

        Assert.Equal(["Warning no-debugger", "Error LINT002"], Codes(InWorker(Request())));
        Assert.Null(Replay(Request()));
        Properties["LintIgnore"] = "client/**";
        Assert.Equal(["Warning no-debugger"], Codes(InWorker(Request())));
    }

    [Fact]
    public void A_comma_separates_patterns_unless_it_is_in_a_folder_s_name()
    {
        this["Contoso, Inc/b.js"] = this["c.js"] = this["d.js"] = "debugger;";
        Properties["LintIgnore"] = "c.js,Contoso, Inc/**, d.js";
        Assert.Single(Codes(InWorker(Request())));
    }
}
