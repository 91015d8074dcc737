using System.Diagnostics;
using System.Globalization;
using System.IO.Pipes;
using Lint.Protocol;

namespace Lint.Cli;

/// <summary>The resident process that builds share. It listens until it is idle, stuck or told to stop.</summary>
internal sealed class BuildServer(ServerAddress address, ServerLimits limits) : IDisposable
{
    private const int PipeBuffer = 1 << 16;

    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LockPatience = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan StopPatience = TimeSpan.FromSeconds(3);

    private readonly CancellationTokenSource stopping = new();
    private readonly List<ServerConnection> connections = [];
    private long lastActive = Stopwatch.GetTimestamp();

    public ProjectPool Projects { get; } = new(limits);

    public ServerLimits Limits => limits;

    public CancellationToken Stopping => stopping.Token;

    /// <summary>Gives false at once if another server has the address.</summary>
    public bool Run()
    {
        using (var held = TakeLock())
        {
            if (held is null)
                return false;
            File.WriteAllText(address.ProcessIdFile, Environment.ProcessId.ToString(CultureInfo.InvariantCulture));
            try
            {
                Listen();
            }
            finally
            {
                File.Delete(address.ProcessIdFile);
            }
        }

        // Their builds fall back to workers. A moment is allowed, so that no write is cut short.
        Stop();
        SpinWait.SpinUntil(() => !IsBusy(), StopPatience);
        return true;
    }

    public void Stop() => stopping.Cancel();

    public void Dispose() => Projects.Dispose();

    private FileStream? TakeLock()
    {
        // A build holds the lock for an instant when it looks for a server.
        FileStream? held = null;
        SpinWait.SpinUntil(() => (held = ServerAddress.TryLock(address.ServerLock)) is not null, LockPatience);
        return held;
    }

    private void Listen()
    {
        var pipe = CreatePipe();
        try
        {
            while (WaitForClient(pipe))
            {
                // On Unix the socket lasts only while some pipe has it, so the next is made before this one can close.
                var connected = pipe;
                pipe = CreatePipe();
                Serve(connected);
            }
        }
        finally
        {
            pipe.Dispose();
        }
    }

    private NamedPipeServerStream CreatePipe()
    {
        const PipeOptions Options = PipeOptions.Asynchronous | PipeOptions.CurrentUserOnly;
        const int Instances = NamedPipeServerStream.MaxAllowedServerInstances;
        var pipe = new NamedPipeServerStream(
            address.Pipe, PipeDirection.InOut, Instances, PipeTransmissionMode.Byte, Options, PipeBuffer, PipeBuffer);

        // On Unix the option only turns other users away once they have connected.
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(address.Pipe, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        return pipe;
    }

    /// <summary>False when it is time to stop.</summary>
    private bool WaitForClient(NamedPipeServerStream pipe)
    {
        var connecting = pipe.WaitForConnectionAsync(stopping.Token);
        while (Task.WaitAny([connecting], Tick) < 0)
        {
            Projects.Trim();
            if (!IsBusy() && (Stopwatch.GetElapsedTime(Volatile.Read(ref lastActive)) > limits.IdleTime || IsOutOfReach()))
                return false;
        }

        // A client that was turned away, or that left at once, shows as a pipe that is not connected.
        _ = connecting.Exception;
        return !stopping.IsCancellationRequested;
    }

    /// <summary>Someone has cleaned up the socket, the lock or the package.</summary>
    private bool IsOutOfReach() => !OperatingSystem.IsWindows() && !File.Exists(address.Pipe)
        || !File.Exists(address.ServerLock)
        || !File.Exists(typeof(BuildServer).Assembly.Location);

    private bool IsBusy()
    {
        lock (connections)
            return connections.Count > 0;
    }

    private void Serve(NamedPipeServerStream pipe)
    {
        var connection = new ServerConnection(this, pipe);
        lock (connections)
        {
            connections.Add(connection);
            if (connections.Count > 1)
                connections.ForEach(other => other.HasHadCompany = true);
        }
        new Thread(() =>
        {
            using (connection)
                connection.Serve();
            Volatile.Write(ref lastActive, Stopwatch.GetTimestamp());
            lock (connections)
                connections.Remove(connection);
            Projects.Trim();
        })
        { IsBackground = true, Name = "Connection" }.Start();
    }
}
