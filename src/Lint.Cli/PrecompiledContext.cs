using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Lint.Cli;

/// <summary>
/// Loads the ReadyToRun copy of this program, which starts several times sooner. A package has one beside the portable
/// program for each common platform, and it serves only the major version of .NET that it was compiled for.
/// </summary>
internal sealed class PrecompiledContext(string directory) : AssemblyLoadContext
{
    private const int RuntimeMajor = 10;

    /// <summary>Null where there is no copy for this platform, or where this is the copy.</summary>
    public static Func<string[], int>? FindMain()
    {
        if (Environment.Version.Major != RuntimeMajor || Platform() is not { } platform || GetLoadContext(typeof(Program).Assembly) != Default)
            return null;
        var directory = Path.Join(AppContext.BaseDirectory, "precompiled", platform);
        var program = Path.Join(directory, "Lint.Cli.dll");
        if (!File.Exists(program))
            return null;
        var assembly = new PrecompiledContext(directory).LoadFromAssemblyPath(program);
        return assembly.EntryPoint!.CreateDelegate<Func<string[], int>>();
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        Path.Join(directory, assemblyName.Name + ".dll") is var path && File.Exists(path) ? LoadFromAssemblyPath(path) : null;

    private static string? Platform() => RuntimeInformation.ProcessArchitecture switch
    {
        Architecture.X64 when OperatingSystem.IsWindows() => "win-x64",
        Architecture.X64 when OperatingSystem.IsLinux() => "linux-x64",
        Architecture.Arm64 when OperatingSystem.IsMacOS() => "osx-arm64",
        _ => null,
    };
}
