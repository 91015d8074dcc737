namespace Lint.Tests;

public class FlagTests : CliFolder
{
    [Theory]
    [InlineData("--watch", "--fix")]
    [InlineData("--watch", "--stdin")]
    [InlineData("--lsp", "--suppress-all")]
    [InlineData("--lsp", "--watch")]
    [InlineData("--lsp", "a.js")]
    public void A_lasting_command_refuses_what_is_done_once(string command, string other)
    {
        var run = Run(command, other);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(command, run.Error);
    }
}
