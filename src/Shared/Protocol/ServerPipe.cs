using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace Lint.Protocol;

/// <summary>A client's end of the pipe. No call on it waits for longer than it is told to.</summary>
internal sealed class ServerPipe(NamedPipeClientStream pipe, Func<bool> isCancelled) : IDisposable
{
    private const int PollMilliseconds = 50;

    // .NET Standard has no name for it, and .NET Framework does not have it at all.
    private const PipeOptions CurrentUserOnly = (PipeOptions)0x20000000;

    /// <summary>How long the server may be silent.</summary>
    public TimeSpan Patience { get; set; }

    /// <summary>Null if nothing listens just now.</summary>
    /// <exception cref="UnauthorizedAccessException">The pipe is another user's.</exception>
    public static ServerPipe? TryOpen(ServerAddress address, Func<bool> isCancelled)
    {
        var isFramework =
            RuntimeInformation.FrameworkDescription.StartsWith(".NET Framework", StringComparison.Ordinal);
        var options = PipeOptions.Asynchronous | (isFramework ? 0 : CurrentUserOnly);
        var pipe = new NamedPipeClientStream(".", address.Pipe, PipeDirection.InOut, options);
        var isOpen = false;
        try
        {
            pipe.Connect(timeout: 0);
            if (isFramework)
                CheckOwner(pipe);
            isOpen = true;
            return new ServerPipe(pipe, isCancelled);
        }
        catch (TimeoutException)
        {
            return null;
        }
        finally
        {
            if (!isOpen)
                pipe.Dispose();
        }
    }

    /// <exception cref="TimeoutException">The server takes nothing.</exception>
    public void Send(Frame frame)
    {
        var bytes = frame.ToBytes();
        Wait(pipe.WriteAsync(bytes, 0, bytes.Length));
    }

    /// <exception cref="TimeoutException">The server is silent.</exception>
    public Frame Receive() => Frame.Read((buffer, offset, count) =>
    {
        var read = pipe.ReadAsync(buffer, offset, count);
        Wait(read);
        return read.Result;
    });

    public void Dispose() => pipe.Dispose();

    /// <summary>
    /// For Visual Studio's MSBuild. By reflection, since referring to these types would take more assemblies.
    /// </summary>
    private static void CheckOwner(PipeStream pipe)
    {
        var security = pipe.GetType().GetMethod("GetAccessControl", Type.EmptyTypes)?.Invoke(pipe, null);
        var identifier = Type.GetType("System.Security.Principal.SecurityIdentifier, mscorlib");
        var owner = security?.GetType().GetMethod("GetOwner")?.Invoke(security, [identifier]);
        var identity = Type.GetType("System.Security.Principal.WindowsIdentity, mscorlib");
        using var user = identity?.GetMethod("GetCurrent", Type.EmptyTypes)?.Invoke(null, null) as IDisposable;
        if (owner is null || user is null || !owner.Equals(identity!.GetProperty("Owner")?.GetValue(user)))
            throw new UnauthorizedAccessException("The pipe is not this user's.");
    }

    private void Wait(Task task)
    {
        var waited = Stopwatch.StartNew();
        while (Task.WaitAny([task], PollMilliseconds) < 0)
        {
            if (isCancelled())
                throw new OperationCanceledException();
            if (waited.Elapsed > Patience)
                throw new TimeoutException();
        }
        task.GetAwaiter().GetResult();
    }
}
