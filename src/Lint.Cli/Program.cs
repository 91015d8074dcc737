namespace Lint.Cli;

internal static class Program
{
    private static int Main(string[] args) => PrecompiledContext.FindMain() is { } main ? main(args) : Run(args);

    private static int Run(string[] args)
    {
        WarmUp.Start(expectsConfig: args is not ["--build-worker", ..]);
        if (args is ["--build-worker", var requestFile, var replyFile])
            return BuildWorker.Serve(requestFile, replyFile);
        using var terminal = Terminal.OfProcess();
        return CommandLineApp.Run(args, terminal);
    }
}
