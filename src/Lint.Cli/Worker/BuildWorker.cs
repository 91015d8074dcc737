using System.Text;
using Lint.Protocol;

namespace Lint.Cli;

/// <summary>Answers the MSBuild task, in the server or in a process that serves one request.</summary>
internal static class BuildWorker
{
    private static readonly TimeSpan StopPatience = TimeSpan.FromSeconds(3);

    public static int Serve(string requestFile, string replyFile)
    {
        try
        {
            var request = BuildRequest.FromBytes(File.ReadAllBytes(requestFile))
                ?? throw new InvalidDataException("The request cannot be read.");
            using var project = new Project();
            using var cancellation = new CancellationTokenSource();
            var work =
                DeepThreads.Run(() => Answer(project, request, new Caller { Cancellation = cancellation.Token }));
            if (Task.WaitAny(work, EndOfBuild()) == 1)
            {
                cancellation.Cancel();
                Task.WaitAny([work], StopPatience);
                return ExitCode.Failure;
            }
            File.WriteAllBytes(replyFile, work.GetAwaiter().GetResult());
            return ExitCode.Success;
        }
        catch (Exception e)
        {
            Console.Error.WriteLine($"{e.GetType().Name}: {e.Message}");
            return ExitCode.Failure;
        }
    }

    /// <summary>
    /// Does what is asked, on a thread of <see cref="DeepThreads"/>, and keeps the reply for the task to replay.
    /// </summary>
    public static byte[] Answer(Project project, BuildRequest request, Caller caller)
    {
        var reply = new ProjectLint(request).Run(project, caller);
        if (request.Action == BuildAction.Lint && reply.KindsToList is null)
            Store(reply, request);

        // The task needs them only for replaying, and reads them from the file then.
        reply.Inputs.Clear();
        return reply.ToBytes();
    }

    private static void Store(BuildReply reply, BuildRequest request)
    {
        // The task stops at the first change, and the file that was edited last is the likeliest.
        reply.Inputs.Sort((a, b) => b.Ticks.CompareTo(a.Ticks));
        CacheFile.Write(request.ReplyFile, reply.ToBytes(), log: null);

        var files = reply.Inputs.Where(input => input.Kind == InputKind.File).Select(input => input.Name + '\n');
        var list = Encoding.UTF8.GetBytes(string.Concat(files));
        CacheFile.Write(Path.Join(request.StateDirectory, "inputs.txt"), list, log: null);
    }

    // The task keeps our input open, so it ends only if the build is cancelled or its process has died.
    private static Task EndOfBuild() => Task.Factory.StartNew(
        () => Console.OpenStandardInput().CopyTo(Stream.Null), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
