using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Lint.Text;

/// <summary>
/// Tells pipes and devices from files. .NET has no test for them, and opening a pipe in its way waits for a writer.
/// </summary>
internal static class SpecialFile
{
    private static int ReadWithoutWaiting => OperatingSystem.IsLinux() ? 0x800 : 0x4;

    public static bool Is(string path)
    {
        // They all have a length of zero. On Windows, no folder holds one.
        if (OperatingSystem.IsWindows() || new FileInfo(path) is not { Exists: true } file)
            return false;
        if ((file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is not FileInfo { Exists: true, Length: 0 })
            return false;
        var descriptor = Open(Encoding.UTF8.GetBytes(path + '\0'), ReadWithoutWaiting);
        if (descriptor < 0)
            return false;
        using var handle = new SafeFileHandle(descriptor, ownsHandle: true);
        using var stream = new FileStream(handle, FileAccess.Read, bufferSize: 0);
        return !stream.CanSeek || stream.ReadByte() >= 0 && stream.Length == 0;
    }

    [DllImport("libc", EntryPoint = "open")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Open(byte[] path, int flags);
}
