namespace Lint.Tests;

public sealed class MalformedSettingsTests : CliFolder
{
    public MalformedSettingsTests() => this["wwwroot/js/a.js"] = "export const a = 1;";

    [Theory]
    [InlineData("libman.json", "{\n  \"libraries\": [ }", "libman.json(2,18): warning LINT030")]
    [InlineData("tsconfig.json", "{\n\n  outDir: 1 }", "tsconfig.json(3,3): warning LINT030")]
    [InlineData("tsconfig.json", "[]", "tsconfig.json(1,1): warning LINT030")]
    [InlineData("bundleconfig.json", "[{", "bundleconfig.json(1,3): warning LINT030")]
    public void Settings_that_do_not_parse_are_named_once(string name, string text, string expected)
    {
        this[name] = text;
        var run = Run("--aspnet");
        Assert.Equal(0, run.ExitCode);
        Assert.Contains(expected, Assert.Single(run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }

    [Theory]
    [InlineData("tsconfig.json", "// The defaults.\n")]
    [InlineData("tsconfig.json", "{ /* none */ \"files\": [], }")]
    [InlineData("wwwroot/lib/chart/tsconfig.json", "{")]
    public void Valid_settings_and_those_of_a_library_are_not(string name, string text)
    {
        this[name] = text;
        Assert.Equal("", Run("--aspnet").Error);
    }
}
