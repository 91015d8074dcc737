using System.Runtime.InteropServices;
using Lint.Protocol;

namespace Lint.Cli;

/// <summary>Runs the server in this process, or stops those that run.</summary>
internal static class ServerCommand
{
    public static int Serve(string folder, string name)
    {
        // A Ctrl+C or a closed terminal that ends the build which started the server is not meant for other builds.
        if (!OperatingSystem.IsWindows())
            _ = StartSession();
        using var server = new BuildServer(new ServerAddress(folder, name), new ServerLimits());
        using var termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal =>
        {
            signal.Cancel = true;
            server.Stop();
        });
        return server.Run() ? ExitCode.Success : ExitCode.Failure;
    }

    /// <summary>
    /// The tool's version need not be the package's, so this stops the user's servers of every version.
    /// </summary>
    public static void Shutdown(Terminal terminal)
    {
        var stopped = ServerAddress.All(terminal.Variables).Count(ServerShutdown.Stop);
        terminal.Output.WriteLine(stopped == 0 ? "No server is running." : $"Stopped {Report.Count(stopped, "server")}.");
    }

    [DllImport("libc", EntryPoint = "setsid")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int StartSession();
}
