using System.Diagnostics;
using Lint.Text;

namespace Lint.MSBuild;

/// <summary>The <c>dotnet</c> program that runs the worker.</summary>
internal sealed class DotNetHost(string path, string options)
{
    private const int PrecompiledMajor = 10;

    public string Program => path;

    /// <summary>Visual Studio's MSBuild may not say where the host is, so there are fallbacks.</summary>
    public static DotNetHost Find(TaskSettings settings)
    {
        var name = Path.DirectorySeparatorChar == '\\' ? "dotnet.exe" : "dotnet";
        var path = settings.HostPath is { } given && File.Exists(given) ? given
            : settings.NetCoreRoot is { } root && File.Exists(Path.Combine(root, name)) ? Path.Combine(root, name)
            : FindOnPath(name) ?? throw Missing($"'{name}' is not on the PATH.");
        return new DotNetHost(path, FindFastRuntime(path) is { } version ? $"exec --fx-version {version} " : "exec ");
    }

    /// <summary>
    /// The host's own exit codes for a missing library or framework. Unix keeps only their last byte.
    /// </summary>
    public static bool MeansNoRuntime(int exitCode) =>
        exitCode is unchecked((int)0x80008083) or unchecked((int)0x80008096) or 0x96;

    public static WorkerException Missing(string cause) => new(DiagnosticCodes.RuntimeMissing,
        $"The linter needs the .NET runtime, version 8 or later, and {cause} "
        + "Install it from https://dot.net, or set DOTNET_HOST_PATH to its 'dotnet' program.");

    public ProcessStartInfo Command(params string[] arguments) =>
        new(path, options + string.Join(" ", arguments.Select(Quote))) { UseShellExecute = false, CreateNoWindow = true };

    // No argument ends with a backslash, and on Windows a path has no quotes.
    private static string Quote(string argument) => $"\"{argument.Replace("\"", "\\\"")}\"";

    // Left to itself, Windows would look in the project's folder first.
    private static string? FindOnPath(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => folder.Trim('"'))
        .Where(folder => folder.Length > 0 && folder.IndexOfAny(Path.GetInvalidPathChars()) < 0)
        .Select(folder => Path.Combine(folder, name))
        .FirstOrDefault(File.Exists);

    // The host would pick .NET 8 where it has it, which cannot use the precompiled code.
    private static Version? FindFastRuntime(string host)
    {
        var runtimes = Path.Combine(Path.GetDirectoryName(host)!, "shared", "Microsoft.NETCore.App");
        return !Directory.Exists(runtimes) ? null : Directory.GetDirectories(runtimes, $"{PrecompiledMajor}.*")
            .Where(folder => File.Exists(Path.Combine(folder, "Microsoft.NETCore.App.deps.json")))
            .Select(folder => Version.TryParse(Path.GetFileName(folder), out var version) ? version : null)
            .Max();
    }
}
