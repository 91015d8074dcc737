using System.Runtime.InteropServices;

namespace Lint.Scripting;

/// <summary>
/// The processor time of the calling thread, which stands still while a busy machine runs other work.
/// </summary>
internal static class ThreadClock
{
    private const int LinuxThreadClock = 3;
    private const int MacThreadClock = 16;
    private const nint CurrentWindowsThread = -2;

    /// <summary>Only differences on one thread mean anything. It is wall time where the system does not tell.</summary>
    public static TimeSpan Now => (OperatingSystem.IsWindows() ? OnWindows() : OnUnix())
        ?? TimeSpan.FromMilliseconds(Environment.TickCount64);

    private static TimeSpan? OnWindows() => GetThreadTimes(CurrentWindowsThread, out _, out _, out var kernel, out var user)
        ? TimeSpan.FromTicks(kernel + user)
        : null;

    private static TimeSpan? OnUnix()
    {
        int? clock = OperatingSystem.IsLinux() ? LinuxThreadClock : OperatingSystem.IsMacOS() ? MacThreadClock : null;
        return clock is not null && ReadClock(clock.Value, out var time) == 0
            ? TimeSpan.FromTicks(time.Seconds * TimeSpan.TicksPerSecond + time.Nanoseconds / TimeSpan.NanosecondsPerTick)
            : null;
    }

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool GetThreadTimes(
        nint thread, out long creation, out long exit, out long kernel, out long user);

    [DllImport("libc", EntryPoint = "clock_gettime")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int ReadClock(int clock, out UnixTime time);

    private readonly record struct UnixTime(nint Seconds, nint Nanoseconds);
}
