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

/// <summary>
/// One run of the worker. The request and the reply are files; what the process prints is only ever quoted in an error.
/// </summary>
internal sealed class WorkerProcess(TaskSettings settings, Func<bool> isCancelled)
{
    private const int LongestQuote = 1500;

    private readonly StringBuilder output = new();

    /// <exception cref="OperationCanceledException">The build was cancelled.</exception>
    public BuildReply Run(BuildRequest request)
    {
        // Two builds of one project may run at once.
        var stem = Path.Combine(request.StateDirectory, Guid.NewGuid().ToString("N"));
        var (requestFile, replyFile) = (stem + ".request", stem + ".reply");
        Directory.CreateDirectory(request.StateDirectory);
        try
        {
            File.WriteAllBytes(requestFile, request.ToBytes());
            var host = DotNetHost.Find(settings);
            var exitCode = Execute(host, host.Command(settings.Worker, "--build-worker", requestFile, replyFile));
            if (isCancelled())
                throw new OperationCanceledException();
            return exitCode == 0 && BuildReply.Read(replyFile) is { } reply ? reply : throw Failure(host, exitCode);
        }
        finally
        {
            File.Delete(requestFile);
            File.Delete(replyFile);
        }
    }

    private int Execute(DotNetHost host, ProcessStartInfo command)
    {
        // The worker ends itself when its input closes, so it cannot outlive a build that is killed.
        command.RedirectStandardInput = command.RedirectStandardOutput = command.RedirectStandardError = true;
        command.WorkingDirectory = settings.ProjectDirectory;
        using var process = new Process { StartInfo = command };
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
        while (!process.WaitForExit(50) && !isCancelled())
        {
        }
        if (!process.HasExited)
            Stop(process);
        process.WaitForExit();
        return process.ExitCode;
    }

    private static void Stop(Process process)
    {
        try
        {
            // Given a moment, it finishes a write that it has begun.
            process.StandardInput.Close();
            if (!process.WaitForExit(1000))
                process.Kill();
        }
        catch (Exception e) when (e is InvalidOperationException or Win32Exception or IOException)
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
            : new WorkerException(DiagnosticCodes.WorkerFailed,
                $"The linter's process ended with exit code {exitCode} before it had finished. Build again; "
                + $"LintEnabled=false turns it off.{printed}");
    }
}
