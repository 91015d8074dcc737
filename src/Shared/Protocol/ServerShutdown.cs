using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Lint.Protocol;

internal static class ServerShutdown
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    /// <summary>
    /// Ends a server, by force if it does not answer, and waits until it has gone. False if none was running.
    /// </summary>
    public static bool Stop(ServerAddress address)
    {
        if (!File.Exists(address.ServerLock) || !address.IsServed)
            return false;
        using var process = FindProcess(address);
        var wasAsked = Ask(address);
        if (process is null || wasAsked && process.WaitForExit((int)Patience.TotalMilliseconds) || !address.IsServed)
            return true;
        try
        {
            process.Kill();
            process.WaitForExit((int)Patience.TotalMilliseconds);
        }
        catch (Exception e) when (e is InvalidOperationException or Win32Exception)
        {
            // It has just ended by itself.
        }
        return true;
    }

    private static bool Ask(ServerAddress address)
    {
        try
        {
            using var pipe = ServerPipe.TryOpen(address, isCancelled: () => false);
            if (pipe is null)
                return false;
            pipe.Patience = Patience;
            pipe.Send(new Frame(FrameKind.Shutdown, []));
            pipe.Receive();
            return true;
        }
        catch (Exception e) when (e is IOException or TimeoutException or UnauthorizedAccessException or InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>
    /// The number is that of the server only while its lock is held, and if that process is older than the file.
    /// </summary>
    private static Process? FindProcess(ServerAddress address)
    {
        try
        {
            var process = Process.GetProcessById(int.Parse(File.ReadAllText(address.ProcessIdFile), CultureInfo.InvariantCulture));
            var written = File.GetLastWriteTimeUtc(address.ProcessIdFile) + TimeSpan.FromSeconds(2);
            return process.StartTime.ToUniversalTime() <= written ? process : null;
        }
        catch (Exception e) when (e is IOException or FormatException or ArgumentException or InvalidOperationException or Win32Exception)
        {
            return null;
        }
    }
}
