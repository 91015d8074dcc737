using System.Diagnostics;

namespace Lint.Text;

/// <summary>Waits out virus scanners, sync clients and editors, which hold a file for a moment.</summary>
internal static class Retry
{
    private const int LongestPause = 100;

    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int MappedFile = unchecked((int)0x800704C8);

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>Repeats a step while its file is in use. The last failure is thrown.</summary>
    public static void WhileInUse(TimeSpan patience, Action step)
    {
        var started = Stopwatch.GetTimestamp();
        for (var pause = 1; ; pause = Math.Min(pause * 2, LongestPause))
        {
            try
            {
                step();
                return;
            }
            catch (Exception e) when (MayBeInUse(e) && Stopwatch.GetElapsedTime(started) < patience)
            {
                Thread.Sleep(pause);
            }
        }
    }

    public static bool IsSharingViolation(Exception error) =>
        error is IOException && (error.HResult is SharingViolation or LockViolation or MappedFile || error.HResult == WouldBlock);

    // Windows denies access to a file that is open, or that is about to be deleted.
    private static bool MayBeInUse(Exception error) =>
        IsSharingViolation(error) || error is UnauthorizedAccessException && OperatingSystem.IsWindows();
}
