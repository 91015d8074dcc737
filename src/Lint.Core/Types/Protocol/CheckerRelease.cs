using System.Runtime.InteropServices;
using System.Text;
using Lint.Types.Processes;

namespace Lint.Types.Protocol;

/// <summary>The one release whose protocol this folder speaks. The protocol has no version of its own.</summary>
internal static class CheckerRelease
{
    public const string Version = "7.1.2";

    private const string VersionPrefix = "Version ";

    /// <summary>The npm package with the program for this machine.</summary>
    public static string PackageName => $"@typescript/typescript-{Platform}";

    public static string Platform => $"{System}-{Processor}";

    public static string ProgramName => OperatingSystem.IsWindows() ? "tsc.exe" : "tsc";

    /// <summary>The program's place in its package.</summary>
    public static string ProgramPath => Path.Join("lib", ProgramName);

    private static string System =>
        OperatingSystem.IsWindows() ? "win32" : OperatingSystem.IsMacOS() ? "darwin" : "linux";

    private static string Processor => RuntimeInformation.OSArchitecture == Architecture.Arm64 ? "arm64" : "x64";

    /// <exception cref="CheckerFailedException">The program is not this release.</exception>
    public static void Verify(string path, TimeSpan timeout, CancellationToken cancellation)
    {
        using var process = new ChildProcess(path, ["--version"]);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var killing = deadline.Token.Register(process.Kill);
        deadline.CancelAfter(timeout);

        using var reader = new StreamReader(process.Output, Encoding.UTF8);
        var line = reader.ReadLine()?.Trim() ?? "";
        cancellation.ThrowIfCancellationRequested();
        if (line == VersionPrefix + Version)
            return;
        throw new CheckerFailedException(line.StartsWith(VersionPrefix, StringComparison.Ordinal)
            ? $"'{path}' is version {line[VersionPrefix.Length..]}"
            : $"'{path}' does not tell its version");
    }
}
