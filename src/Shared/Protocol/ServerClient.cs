using System.Diagnostics;
using System.Text;
using Lint.Inputs;

namespace Lint.Protocol;

/// <summary>The server is of no use to this request. The message completes "because".</summary>
internal sealed class ServerException(string reason) : Exception(reason);

/// <summary>One request to the resident server, which is started if none runs.</summary>
/// <param name="address">Where it is.</param>
/// <param name="start">Starts it.</param>
/// <param name="isCancelled">Closing the pipe is what cancels a request.</param>
internal sealed class ServerClient(ServerAddress address, Func<Process> start, Func<bool> isCancelled)
{
    private static readonly TimeSpan ShortPatience = TimeSpan.FromMilliseconds(500);

    /// <summary>How long a server may take to start, and how long it may be silent.</summary>
    public TimeSpan Patience { get; set; } = TimeSpan.FromSeconds(5);

    /// <exception cref="ServerException">
    /// The server could not start, died, hung, refused or answered wrongly.
    /// </exception>
    /// <exception cref="OperationCanceledException">The build was cancelled.</exception>
    public BuildReply Ask(BuildRequest request, Variables variables)
    {
        try
        {
            return Exchange(request, variables);
        }
        catch (TimeoutException)
        {
            Mark(isSilent: true);
            throw new ServerException("it does not answer");
        }
        catch (EndOfStreamException)
        {
            throw new ServerException("it ended before it had answered");
        }
        catch (Exception e) when (e is not (ServerException or OperationCanceledException))
        {
            throw new ServerException($"talking to it failed: {e.Message.TrimEnd('.')}");
        }
    }

    private static Frame FrameOf(BuildRequest request, Variables variables)
    {
        using var content = new MemoryStream();
        using var writer = new BinaryWriter(content);
        variables.Write(writer);
        writer.Write(request.ToBytes());
        return new Frame(FrameKind.Request, content.ToArray());
    }

    private BuildReply Exchange(BuildRequest request, Variables variables)
    {
        // A server that hangs must not cost each project of each build the whole wait.
        var wasSilent = File.Exists(address.SilenceMark);
        var firstPatience = wasSilent && ShortPatience < Patience ? ShortPatience : Patience;
        using var pipe = ServerPipe.TryOpen(address, isCancelled) ?? StartAndOpen(firstPatience);
        pipe.Patience = firstPatience;
        pipe.Send(FrameOf(request, variables));
        var frame = pipe.Receive();
        if (wasSilent)
            Mark(isSilent: false);
        pipe.Patience = Patience;
        while (frame.Kind == FrameKind.Working)
            frame = isCancelled() ? throw new OperationCanceledException() : pipe.Receive();

        if (frame.Kind == FrameKind.Refusal)
            throw new ServerException(Encoding.UTF8.GetString(frame.Content));
        var reply = frame.Kind == FrameKind.Reply ? BuildReply.FromBytes(frame.Content) : null;
        return reply is not null && reply.RequestHash == request.Hash()
            ? reply
            : throw new ServerException("its answer is damaged, or is not for this request");
    }

    /// <summary>Of the builds that come here at once, one starts the server and the others wait for it.</summary>
    private ServerPipe StartAndOpen(TimeSpan patience)
    {
        FileStream? turn = null;
        Process? started = null;
        try
        {
            for (var waited = Stopwatch.StartNew(); waited.Elapsed < patience; Thread.Sleep(10))
            {
                if (ServerPipe.TryOpen(address, isCancelled) is { } pipe)
                    return pipe;
                if (isCancelled())
                    throw new OperationCanceledException();
                if (started is { HasExited: true })
                    throw new ServerException($"it ended as it started, with exit code {started.ExitCode}");
                turn ??= ServerAddress.TryLock(address.StartLock);
                if (turn is not null && started is null && !address.IsServed)
                    started = start();
            }
            throw new TimeoutException();
        }
        finally
        {
            turn?.Dispose();
            started?.Dispose();
        }
    }

    private void Mark(bool isSilent)
    {
        try
        {
            if (isSilent)
                File.WriteAllBytes(address.SilenceMark, []);
            else
                File.Delete(address.SilenceMark);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // The mark only saves time.
        }
    }
}
