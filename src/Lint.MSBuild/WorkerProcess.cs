using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using Lint.Protocol;
using Lint.Text;

namespace Lint.MSBuild;

internal sealed class WorkerException(string code, string message) : Exception(message)
{
    public string Code => code;
}

/// <summary>One run of the worker. The request and the reply are files; what the process prints is only ever quoted in an error.</summary>
internal sealed class WorkerProcess(BuildRequest request, Func<bool> isCancelled)
{
    private const int LongestQuote = 1500;

    private readonly StringBuilder output = new();

    /// <summary>Returns null if the build was cancelled.</summary>
    public BuildReply? Run(string stateDirectory)
    {
        // Two builds of one project may run at once.
        var stem = Path.Combine(stateDirectory, Guid.NewGuid().ToString("N"));
        var (requestFile, replyFile) = (stem + ".request", stem + ".reply");
        Directory.CreateDirectory(stateDirectory);
        try
        {
            File.WriteAllBytes(requestFile, request.ToBytes());
            var host = DotNetHost.Find(request);
            var exitCode = Execute(host, $"{host.Options}{Quote(request.Settings["Worker"])} --build-worker {Quote(requestFile)} {Quote(replyFile)}");
            if (isCancelled())
                return null;
            return exitCode == 0 && BuildReply.Read(replyFile) is { } reply ? reply : throw Failure(host, exitCode);
        }
        finally
        {
            File.Delete(requestFile);
            File.Delete(replyFile);
        }
    }

    // A file's path never ends with a backslash, and on Windows it has no quotes.
    private static string Quote(string path) => $"\"{path.Replace("\"", "\\\"")}\"";

    private int Execute(DotNetHost host, string arguments)
    {
        // The worker ends itself when its input closes, so it cannot outlive a build that is killed.
        using var process = new Process
        {
            StartInfo = new ProcessStartInfo(host.Program, arguments)
            {
                WorkingDirectory = request.Settings["ProjectDirectory"],
                UseShellExecute = false,
                CreateNoWindow = true,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            },
        };
        process.OutputDataReceived += Collect;
        process.ErrorDataReceived += Collect;
        try
        {
            process.Start();
        }
        catch (Win32Exception e)
        {
            throw DotNetHost.Missing($"'{host.Program}' could not be started: {e.Message}");
        }
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        while (!process.WaitForExit(50))
        {
            if (isCancelled())
                Stop(process);
        }
        process.WaitForExit();
        return process.ExitCode;
    }

    private static void Stop(Process process)
    {
        try
        {
            process.Kill();
        }
        catch (Exception e) when (e is InvalidOperationException or Win32Exception)
        {
            // It has just ended by itself.
        }
    }

    private void Collect(object sender, DataReceivedEventArgs line)
    {
        lock (output)
        {
            if (output.Length < LongestQuote && line.Data is { Length: > 0 } text)
                output.Append(' ').Append(text.Trim());
        }
    }

    private WorkerException Failure(DotNetHost host, int exitCode)
    {
        var printed = output.ToString(0, Math.Min(output.Length, LongestQuote));
        return DotNetHost.MeansNoRuntime(exitCode)
            ? DotNetHost.Missing($"'{host.Program}' has none.")
            : new WorkerException(DiagnosticCodes.WorkerFailed, $"The linter's process ended with exit code {exitCode} before it had finished. Build again; LintEnabled=false turns it off.{printed}");
    }
}
