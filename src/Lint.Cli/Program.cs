namespace Lint.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        using var terminal = Terminal.OfProcess();
        return CommandLineApp.Run(args, terminal);
    }
}
