namespace Lint.Cli;

internal static class Program
{
    private static int Main(string[] args) => PrecompiledContext.FindMain() is { } main ? main(args) : Run(args);

    private static int Run(string[] args)
    {
        WarmUp.Start();
        if (args is ["--build-worker", var requestFile, var replyFile])
            return BuildWorker.Serve(requestFile, replyFile);
        if (args is ["--build-server", var folder, var name])
            return ServerCommand.Serve(folder, name);
        using var terminal = Terminal.OfProcess();
        return CommandLineApp.Run(args, terminal);
    }
}
