using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace Lint.Tests;

public sealed partial record BuildRun(int ExitCode, string Output)
{
    /// <summary>Each as <c>file(line) level code</c>, up to the summary that repeats them.</summary>
    public List<string> Diagnostics => [.. DiagnosticLine().Matches(Summary().Split(Output)[0]).Select(match => match.Result("${file}${line}${close} ${level} ${code}"))];

    /// <summary>How often the linter ran, in the server or in a worker, rather than being replayed.</summary>
    public int LinterRuns => Regex.Count(Output, "Lint: linted ");

    public bool UsedWorker => Output.Contains("Lint: starting the worker", StringComparison.Ordinal);

    /// <summary>Asserts the diagnostics, and that the build failed if and only if one is an error.</summary>
    public BuildRun Reports(params string[] expected)
    {
        var isAsExpected = expected.SequenceEqual(Diagnostics) && ExitCode != 0 == expected.Any(line => line.Contains(" error ", StringComparison.Ordinal));
        Assert.True(isAsExpected, $"Exit code {ExitCode} with [{string.Join(", ", Diagnostics)}], where [{string.Join(", ", expected)}] was expected.\n{Output[Math.Max(0, Output.Length - 4000)..]}");
        return this;
    }

    [GeneratedRegex(@"[/\\](?<file>[^/\\\n]+?)(?:(?<line>\(\d+)[\d,]*(?<close>\))| ?): (?<level>warning|error) (?<code>\S+):")]
    private static partial Regex DiagnosticLine();

    [GeneratedRegex(@"[Bb]uild (?:succeeded|FAILED)\.")]
    private static partial Regex Summary();
}

/// <summary>A running <c>dotnet</c> command, free of what the test's own build left in the environment.</summary>
public sealed class DotNet : IDisposable
{
    private readonly Process process;
    private readonly StringBuilder seen = new();
    private readonly Task<string> output;
    private readonly Task<string> error;

    public DotNet(string directory, IEnumerable<string> args, IReadOnlyDictionary<string, string> variables = null)
    {
        var start = new ProcessStartInfo("dotnet", args) { WorkingDirectory = directory, RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase) || name is "TIMING" or "GITHUB_ACTIONS" or "NUGET_PACKAGES").ToList())
            start.Environment.Remove(name);
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment.Remove("UseSharedCompilation");
        foreach (var (name, value) in variables ?? new Dictionary<string, string>())
            start.Environment[name] = value;
        process = Process.Start(start);
        (output, error) = (ReadAsync(process.StandardOutput), ReadAsync(process.StandardError));
    }

    public int Id => process.Id;

    /// <summary>What it has written so far.</summary>
    public string Seen
    {
        get
        {
            lock (seen)
                return seen.ToString();
        }
    }

    public static BuildRun Run(string directory, params string[] args)
    {
        using var command = new DotNet(directory, args);
        return command.Wait();
    }

    public BuildRun Wait()
    {
        Assert.True(process.WaitForExit(TimeSpan.FromMinutes(5)), "dotnet did not end.");
        return new BuildRun(process.ExitCode, output.Result + error.Result);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }

    private async Task<string> ReadAsync(StreamReader reader)
    {
        var text = new StringBuilder();
        while (await reader.ReadLineAsync().ConfigureAwait(false) is { } line)
        {
            text.Append(line).Append('\n');
            lock (seen)
                seen.Append(line).Append('\n');
        }
        return text.ToString();
    }
}
