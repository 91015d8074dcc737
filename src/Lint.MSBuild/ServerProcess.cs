using System.Diagnostics;
using Lint.Protocol;

namespace Lint.MSBuild;

internal static class ServerProcess
{
    /// <summary>
    /// Starts a server that holds nothing of the build: not its folder, and not its output, which a CI agent waits on.
    /// </summary>
    public static Process Start(TaskSettings settings, ServerAddress address)
    {
        var info = DotNetHost.Find(settings).Command(settings.Worker, "--build-server", address.Folder, address.Name);
        info.WorkingDirectory = Path.GetPathRoot(Path.GetFullPath(address.Folder));
        if (ServerAddress.IsWindows)
        {
            // Started directly, a process inherits every open handle that can be inherited.
            (info.UseShellExecute, info.WindowStyle) = (true, ProcessWindowStyle.Hidden);
            return Process.Start(info) ?? throw new ServerException("it could not be started");
        }
        info.RedirectStandardInput = info.RedirectStandardOutput = info.RedirectStandardError = true;
        return Process.Start(info)!;
    }
}
