using System.ComponentModel;
using System.Diagnostics;

namespace Lint.Tests;

/// <summary>Runs the scripts in tests/ecosystem.</summary>
internal static class Node
{
    /// <summary>The collection of the tests that have to take turns with the installed packages.</summary>
    public const string Packages = "npm";

    private static readonly Lazy<bool> HasNpm = new(() =>
    {
        try
        {
            return (OperatingSystem.IsWindows() ? Start("cmd", "/c", "npm", "--version") : Start("npm", "--version")).ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    });

    /// <summary>Skips the test without npm, except in CI, where it fails.</summary>
    public static string Run(string script, params string[] arguments)
    {
        const string Reason = "The comparisons with ESLint need Node.js and npm, and npm is not on the PATH.";
        Skip.If(!HasNpm.Value && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")), Reason);
        Assert.True(HasNpm.Value, Reason);

        var (exitCode, output) = Start("node", [Path.Combine(FindScripts(), script), .. arguments]);
        Assert.True(exitCode == 0, output);
        return output;
    }

    private static string FindScripts()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!Directory.Exists(Path.Combine(folder.FullName, "ecosystem")))
            folder = folder.Parent;
        return Path.Combine(folder.FullName, "ecosystem");
    }

    private static (int ExitCode, string Output) Start(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, process.ExitCode == 0 ? output : output + errors.Result);
    }
}
