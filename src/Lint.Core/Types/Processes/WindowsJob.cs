using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Lint.Types.Processes;

/// <summary>A job object, whose processes Windows ends when its last handle closes.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsJob
{
    private const int ExtendedLimitInformation = 9;
    private const int KillOnJobClose = 0x2000;
    private const int LimitFlagsOffset = 16;

    private static int LimitsSize => Environment.Is64BitProcess ? 144 : 112;

    /// <summary>Null if the child cannot be put in a job.</summary>
    public static IDisposable? Containing(Process child)
    {
        var limits = new byte[LimitsSize];
        BitConverter.TryWriteBytes(limits.AsSpan(LimitFlagsOffset), KillOnJobClose);
        var job = CreateJobObjectW(0, 0);
        try
        {
            var isLimited =
                !job.IsInvalid && SetInformationJobObject(job, ExtendedLimitInformation, limits, limits.Length);
            if (isLimited && AssignProcessToJobObject(job, child.SafeHandle))
                return job;
        }
        catch (Exception e) when (e is InvalidOperationException or Win32Exception)
        {
            // The child has ended already.
        }
        job.Dispose();
        return null;
    }

    [DllImport("kernel32")]
    private static extern SafeWaitHandle CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32")]
    private static extern bool SetInformationJobObject(SafeWaitHandle job, int kind, byte[] information, int length);

    [DllImport("kernel32")]
    private static extern bool AssignProcessToJobObject(SafeWaitHandle job, SafeProcessHandle process);
}
