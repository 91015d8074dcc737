namespace Lint.Tests;

/// <summary>Runs the scripts in tests/editor.</summary>
[Trait("Category", "Long")]
public class EditorTests
{
    [SkippableTheory]
    [InlineData("diagnostics")]
    [InlineData("actions")]
    [InlineData("watch")]
    [InlineData("locate")]
    public void The_script_passes(string name) => Assert.Matches("pass [1-9]", Run(name));

    [SkippableFact]
    public void Neovim_shows_and_fixes_a_finding()
    {
        var program = OperatingSystem.IsWindows() ? "nvim.exe" : "nvim";
        var folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        Skip.IfNot(folders.Any(folder => File.Exists(Path.Join(folder, program))), "Neovim is not on the PATH.");
        Assert.Contains("pass 1", Run("neovim"));
    }

    private static string Run(string name) =>
        Node.Run($"../editor/{name}.mjs", "dotnet", Path.Join(AppContext.BaseDirectory, "Lint.Cli.dll"));
}
