using Jint;

namespace Lint.Scripting;

/// <summary>
/// Jint's first <see cref="Options"/> loads and names every time zone of the machine, for Temporal, which takes longer than all the
/// rest of its start. On Unix the list can be made to come out empty, and zones are still found by name. .NET keeps that list
/// for good, so this is only for a process of our own.
/// </summary>
internal static class QuickStart
{
    private const string ZoneFolderVariable = "TZDIR";

    private static readonly Lazy<Options> First = new(() =>
    {
        _ = TimeZoneInfo.Local;
        var folder = Environment.GetEnvironmentVariable(ZoneFolderVariable);
        Environment.SetEnvironmentVariable(ZoneFolderVariable, AppContext.BaseDirectory);
        try
        {
            return new Options();
        }
        finally
        {
            Environment.SetEnvironmentVariable(ZoneFolderVariable, folder);
        }
    });

    public static void SkipTimeZoneList()
    {
        if (!OperatingSystem.IsWindows())
            _ = First.Value;
    }
}
