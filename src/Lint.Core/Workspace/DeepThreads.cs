using System.Runtime.ExceptionServices;

namespace Lint.Workspace;

/// <summary>Threads of our own, since the pool's stacks are too small for the trees of long expressions.</summary>
internal static class DeepThreads
{
    // Address space only: pages are committed as they are used.
    private static int StackSize => Environment.Is64BitProcess ? 256 << 20 : 32 << 20;

    public static Task<T> Run<T>(Func<T> work)
    {
        var completion = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        Start(() =>
        {
            try
            {
                completion.SetResult(work());
            }
            catch (OperationCanceledException e)
            {
                completion.SetCanceled(e.CancellationToken);
            }
            catch (Exception e)
            {
                completion.SetException(e);
            }
        });
        return completion.Task;
    }

    /// <summary>
    /// Does the items in order, on the calling thread and others. The first exception stops them all.
    /// </summary>
    public static void ForEach<T>(IReadOnlyList<T> items, int threads, Action<T> work, CancellationToken cancellation)
    {
        var next = -1;
        ExceptionDispatchInfo? failure = null;
        var others = new List<Thread>();
        for (var i = 1; i < Math.Min(threads, items.Count); i++)
            others.Add(Start(Drain));
        Drain();
        others.ForEach(thread => thread.Join());
        failure?.Throw();

        void Drain()
        {
            try
            {
                while (Volatile.Read(ref failure) is null && Interlocked.Increment(ref next) is var index && index < items.Count)
                {
                    cancellation.ThrowIfCancellationRequested();
                    work(items[index]);
                }
            }
            catch (Exception e)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(e), null);
            }
        }
    }

    private static Thread Start(ThreadStart work)
    {
        var thread = new Thread(work, StackSize) { IsBackground = true, Name = "Lint" };
        thread.Start();
        return thread;
    }
}
