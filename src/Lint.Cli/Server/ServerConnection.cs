using System.Diagnostics;
using System.IO.Pipes;
using System.Text;
using Lint.Protocol;

namespace Lint.Cli;

/// <summary>One client of the server, from its request to the answer.</summary>
internal sealed class ServerConnection(BuildServer server, NamedPipeServerStream pipe) : IDisposable
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan ClientPatience = TimeSpan.FromSeconds(30);

    // The heartbeat itself takes far less.
    private static readonly TimeSpan LeastWork = TimeSpan.FromMilliseconds(200);

    private readonly CancellationTokenSource cancellation =
        CancellationTokenSource.CreateLinkedTokenSource(server.Stopping);
    private volatile bool hasReachedLimit;
    private volatile bool hasHadCompany;

    /// <summary>Another request has run in the process at the same time.</summary>
    public bool HasHadCompany
    {
        get => hasHadCompany;
        set => hasHadCompany = value;
    }

    /// <summary>Nothing that a client sends, or fails to send, ends the server.</summary>
    public void Serve()
    {
        try
        {
            var frame = Frame.Read((buffer, offset, count) => Await(pipe.ReadAsync(buffer, offset, count)));
            Send(new Frame(FrameKind.Working, []));
            if (frame.Kind == FrameKind.Shutdown)
                server.Stop();
            else
                Send(Answer(frame));
        }
        catch (Exception)
        {
            // The client has gone, or is none of ours.
            cancellation.Cancel();
        }
    }

    public void Dispose()
    {
        pipe.Dispose();
        cancellation.Dispose();
    }

    private static T Await<T>(Task<T> task) => task.WaitAsync(ClientPatience).GetAwaiter().GetResult();

    private static Frame Refusal(string reason) => new(FrameKind.Refusal, Encoding.UTF8.GetBytes(reason));

    private static TimeSpan WorkDone()
    {
        using var process = Process.GetCurrentProcess();
        return process.TotalProcessorTime;
    }

    private static (BuildRequest? Request, Variables Variables) ReadRequest(Frame frame)
    {
        try
        {
            using var reader = new BinaryReader(new MemoryStream(frame.Content));
            var variables = Variables.Read(reader);
            return (BuildRequest.FromBytes(reader.ReadBytes(frame.Content.Length)), variables);
        }
        catch (Exception e) when (e is IOException or FormatException)
        {
            return (null, Variables.OfProcess);
        }
    }

    private Frame Answer(Frame frame)
    {
        if (ReadRequest(frame) is not ({ } request, var variables))
            return Refusal("it could not read the request");

        var caller = new Caller { Variables = variables, Cancellation = cancellation.Token, LimitReached = () => hasReachedLimit = true };
        var key = $"{request.ProjectDirectory}\n{request.StateDirectory}";
        var work = DeepThreads.Run(() => server.Projects.Use(key, project => BuildWorker.Answer(project, request, caller), caller.Cancellation));
        if (!KeepInTouch(work))
        {
            server.Stop();
            return Refusal("it has stopped making progress");
        }
        if (!work.IsCompletedSuccessfully)
            return Refusal(work.IsCanceled ? "it is shutting down" : $"it failed: {work.Exception!.InnerException!.Message.TrimEnd('.')}");

        // Time and memory are the process's, so the culprit may be another project. A worker has them to itself.
        return hasReachedLimit && HasHadCompany
            ? Refusal("a limit of time or memory was reached while it served other projects too")
            : new Frame(FrameKind.Reply, work.Result);
    }

    /// <summary>
    /// Tells the client that the work goes on, and cancels it if the client leaves. False if it is stuck.
    /// </summary>
    private bool KeepInTouch(Task work)
    {
        // The client sends nothing more, so this ends only when it closes the pipe.
        var leaving = pipe.ReadAsync(new byte[1], 0, 1);
        var (quiet, workAtStart) = (Stopwatch.StartNew(), (TimeSpan?)null);
        while (!work.IsCompleted)
        {
            var ended = Task.WaitAny(cancellation.IsCancellationRequested ? [work] : [work, leaving], Heartbeat);
            if (ended == 1)
                cancellation.Cancel();
            if (ended >= 0)
                continue;
            if (!leaving.IsCompleted)
                Send(new Frame(FrameKind.Working, []));
            var done = WorkDone();
            if (workAtStart is null || done - workAtStart > LeastWork || server.Projects.IsWaitingForChild)
                (quiet, workAtStart) = (Stopwatch.StartNew(), done);
            else if (quiet.Elapsed > server.Limits.StallTime)
                return false;
        }
        return true;
    }

    private void Send(Frame frame)
    {
        var bytes = frame.ToBytes();
        pipe.WriteAsync(bytes, 0, bytes.Length).WaitAsync(ClientPatience).GetAwaiter().GetResult();
    }
}
