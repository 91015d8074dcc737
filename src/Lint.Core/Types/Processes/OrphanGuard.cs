using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Lint.Types.Processes;

/// <summary>
/// Ends a child when this process is killed. An idle checker leaves when its input closes, but a busy one does not
/// look.
/// </summary>
internal sealed class OrphanGuard(Process shell) : IDisposable
{
    // The read returns only when the pipe closes, which the system does for a process that has died.
    private const string Script = "trap '' INT HUP TERM; read -r line; kill -9 \"$0\" 2>/dev/null";

    /// <summary>Null where the system offers no means.</summary>
    public static IDisposable? For(Process child)
    {
        if (OperatingSystem.IsWindows())
            return WindowsJob.Containing(child);

        var start = new ProcessStartInfo("/bin/sh", ["-c", Script, child.Id.ToString(CultureInfo.InvariantCulture)])
        {
            WorkingDirectory = ChildProcess.NeutralDirectory,
            RedirectStandardInput = true,
        };
        try
        {
            return new OrphanGuard(Process.Start(start)!);
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    public void Dispose()
    {
        shell.Kill();
        shell.WaitForExit();
        shell.Dispose();
    }
}
