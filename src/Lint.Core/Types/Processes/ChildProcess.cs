using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Lint.Types.Processes;

/// <summary>A program that is spoken to over its standard streams, and that does not outlive this process.</summary>
internal sealed class ChildProcess : IDisposable
{
    private static readonly TimeSpan ExitTimeout = TimeSpan.FromSeconds(5);

    private readonly Process process;
    private readonly IDisposable? guard;
    private readonly Thread errorReader;
    private string? firstError;

    /// <exception cref="CheckerFailedException">The program cannot be started.</exception>
    public ChildProcess(
        string path,
        IEnumerable<string> arguments,
        IReadOnlyDictionary<string, string>? variables = null,
        bool inheritsVariables = true)
    {
        var start = new ProcessStartInfo(path, arguments)
        {
            WorkingDirectory = NeutralDirectory,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        };
        if (!inheritsVariables)
            start.Environment.Clear();
        foreach (var (name, value) in variables ?? new Dictionary<string, string>())
            start.Environment[name] = value;
        try
        {
            process = Process.Start(start)!;
        }
        catch (Win32Exception e)
        {
            throw new CheckerFailedException(
                $"'{path}' cannot be started: {new Win32Exception(e.NativeErrorCode).Message}");
        }
        guard = OrphanGuard.For(process);
        Input = process.StandardInput.BaseStream;
        Output = process.StandardOutput.BaseStream;
        errorReader = new Thread(DrainErrors) { IsBackground = true, Name = "Lint checker errors" };
        errorReader.Start(process.StandardError);
    }

    /// <summary>A folder that nobody deletes, since Windows locks a process's working directory.</summary>
    public static string NeutralDirectory => OperatingSystem.IsWindows() ? Environment.SystemDirectory : "/";

    /// <summary>Whether its own children are to be ended with it. Finding them takes a while.</summary>
    public bool StartsOthers { get; init; }

    public Stream Input { get; }

    public Stream Output { get; }

    /// <summary>The bytes that it holds, or 0 once it has ended.</summary>
    public long Memory => Measure(() => process.WorkingSet64);

    /// <summary>Zero once it has ended.</summary>
    public TimeSpan ProcessorTime => Measure(() => process.TotalProcessorTime);

    /// <summary>May be called from any thread, and more than once.</summary>
    public void Kill()
    {
        try
        {
            process.Kill(entireProcessTree: StartsOthers);
        }
        catch (Exception e) when (e is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It has ended already.
        }
    }

    /// <summary>Says how the program ended, once its streams have closed.</summary>
    public string DescribeExit()
    {
        if (!process.WaitForExit(ExitTimeout))
            return "closed its output";
        errorReader.Join(ExitTimeout);
        return firstError is null
            ? $"ended with code {process.ExitCode}"
            : $"ended with code {process.ExitCode} ({firstError})";
    }

    public void Dispose()
    {
        Kill();
        guard?.Dispose();
        process.WaitForExit(ExitTimeout);
        Input.Dispose();
        Output.Dispose();
        process.Dispose();
    }

    private T Measure<T>(Func<T> read)
        where T : struct
    {
        try
        {
            process.Refresh();
            return read();
        }
        catch (Exception e) when (e is InvalidOperationException or Win32Exception)
        {
            return default;
        }
    }

    // A full pipe would block the program.
    private void DrainErrors(object? stream)
    {
        using var reader = (StreamReader)stream!;
        try
        {
            while (reader.ReadLine() is { } line)
            {
                if (firstError is null && !string.IsNullOrWhiteSpace(line))
                    firstError = line.Trim();
            }
        }
        catch (IOException)
        {
            // The program is gone.
        }
    }
}
