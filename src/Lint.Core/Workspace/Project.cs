using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>
/// Keeps what is costly between requests: configs, engines, the checker, page facts and results. It replaces them when
/// the options, or anything that they were made from, have changed. Thread-safe.
/// </summary>
internal sealed class Project : IDisposable
{
    private readonly object gate = new();
    private readonly Dictionary<LintSession, int> users = [];
    private readonly LargeFiles largeFiles = new();

    // Follows a request onto the threads that it starts, since several may use one session at once.
    private readonly AsyncLocal<Caller?> caller = new();
    private volatile LintSession? current;
    private bool isDisposed;

    /// <summary>TypeScript's processes, if any have been needed.</summary>
    public Types.CheckerPool? Checkers => current?.Types.Checkers;

    /// <summary>The bytes that the checkers and Node.js hold.</summary>
    public long ChildMemory => (Checkers?.Memory ?? 0) + (current?.Node?.Memory ?? 0);

    public bool IsWaitingForChild => Checkers?.IsAtWork == true || current?.Node?.IsAtWork == true;

    /// <summary>
    /// Does work with the configs and plugins for some options, on a thread of <see cref="DeepThreads"/>.
    /// </summary>
    /// <param name="options">With a full working directory.</param>
    /// <param name="host">The request's own view of the world.</param>
    /// <param name="work">Is done again if another request's cancellation spoils it.</param>
    /// <exception cref="LintException">A config is broken.</exception>
    public T Use<T>(LintOptions options, TrackedHost host, Func<RunContext, T> work)
    {
        caller.Value = host.Caller;
        try
        {
            return UseSession(PackageOptions.Apply(options, host), host, work);
        }
        catch (ConfigException e)
        {
            throw new LintException(e);
        }
        finally
        {
            caller.Value = null;
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;
            Retire(current);
        }
    }

    private T UseSession<T>(LintOptions options, TrackedHost host, Func<RunContext, T> work)
    {
        var cancellation = host.Caller.Cancellation;
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            var session = Acquire(options, host.Caller);
            try
            {
                return work(new RunContext(this, session, options, host, largeFiles));
            }
            catch (Exception e) when (e is OperationCanceledException or ConfigException)
            {
                // A session remembers that a config failed to load, even if the cause was a deadline or a cancellation.
                Retire(session);
                if (e is not OperationCanceledException || cancellation.IsCancellationRequested)
                    throw;
            }
            finally
            {
                if (session.IsSpent)
                    Retire(session);
                Release(session);
            }
        }
    }

    private LintSession Acquire(LintOptions options, Caller asker)
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isDisposed, this);
            if (current?.WhyStale(options) is { } reason)
            {
                asker.Trace?.Invoke($"The config is loaded again, because {reason}.");
                Retire(current);
            }
            if (current is null)
                users[current = new LintSession(options, new TrackedHost(() => caller.Value ?? new Caller()))] = 1;
            users[current]++;
            return current;
        }
    }

    // The project itself counts as a user of the current session.
    private void Retire(LintSession? session)
    {
        lock (gate)
        {
            if (session is null || session != current)
                return;
            current = null;
            Release(session);
        }
    }

    private void Release(LintSession session)
    {
        lock (gate)
        {
            if (--users[session] == 0 && users.Remove(session))
                session.Dispose();
        }
    }
}
