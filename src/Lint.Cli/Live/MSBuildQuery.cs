using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Lint.Cli;

/// <summary>Asks MSBuild for the properties and items that our targets would give the task. Nothing is built.</summary>
internal static class MSBuildQuery
{
    private const string NoSuchTarget = "MSB4057";
    private const string UnknownSwitch = "MSB1001";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private static readonly string[] Question =
    [
        "-nologo", "-nodeReuse:false", "-t:_LintPrepare", "-p:BuildProjectReferences=false",
        "-getItem:_LintSettings,LintFile,_LintOtherFile,_LintListedFile",
        "-getProperty:_LintEnabled,_LintHasWork,_LintFramework,RunAnalyzers,RunAnalyzersDuringLiveAnalysis",
    ];

    /// <summary>Null if the project does not import our targets.</summary>
    /// <exception cref="LintException">MSBuild fails.</exception>
    public static JsonElement? Ask(string projectFile, IEnumerable<string> properties, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(FindDotNet(), ["msbuild", projectFile, .. Question, .. properties])
        {
            // global.json is looked for from here.
            WorkingDirectory = Path.GetDirectoryName(projectFile),
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["DOTNET_NOLOGO"] = "1", ["DOTNET_CLI_FORCE_UTF8_ENCODING"] = "1" },
        };
        try
        {
            var (exitCode, output, errors) = Run(start, cancellation);
            if (exitCode == 0)
                return JsonSerializer.Deserialize<JsonElement>(output.AsSpan(Math.Max(output.IndexOf('{'), 0)));
            var log = errors + output;
            return log.Contains(NoSuchTarget, StringComparison.Ordinal) ? null : throw Failure(projectFile, Cause(log));
        }
        catch (Exception e) when (e is Win32Exception or JsonException or TimeoutException)
        {
            throw Failure(projectFile, e.Message);
        }
    }

    public static LintException Failure(string projectFile, string cause) => new(
        DiagnosticCodes.NotEvaluated,
        $"The project's settings are not in use, so findings may differ from the build's. {cause}",
        projectFile);

    private static string Cause(string log)
    {
        if (log.Contains(UnknownSwitch, StringComparison.Ordinal))
            return "Reading them takes the .NET SDK 8 or later.";
        var lines = log.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var error = Array.Find(lines, line => line.Contains(" error ", StringComparison.Ordinal));
        return $"MSBuild says: {error ?? string.Join(' ', lines.Take(5))}";
    }

    private static (int ExitCode, string Output, string Errors) Run(
        ProcessStartInfo start, CancellationToken cancellation)
    {
        using var process = Process.Start(start)!;
        try
        {
            process.StandardInput.Close();
            var output = process.StandardOutput.ReadToEndAsync(CancellationToken.None);
            var errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
            var end = Task.WhenAll(output, errors, process.WaitForExitAsync(CancellationToken.None));
            if (!end.Wait(Patience, cancellation))
                throw new TimeoutException($"MSBuild did not answer within {Patience.TotalMinutes} minutes.");
            return (process.ExitCode, output.Result, errors.Result);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }

    // An installed tool is started by a shim, so the process's own path may not be the host's.
    private static string FindDotNet()
    {
        var name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        return Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", name));
    }
}
