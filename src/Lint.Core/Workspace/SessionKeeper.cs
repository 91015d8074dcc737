namespace Lint.Workspace;

/// <summary>Shares one session between calls, and replaces it when something that it read has changed.</summary>
internal sealed class SessionKeeper(LintOptions options, object owner) : IDisposable
{
    private readonly object gate = new();
    private readonly Dictionary<LintSession, int> users = [];
    private LintSession? current;
    private bool isDisposed;

    public T Use<T>(Func<LintSession, T> work, CancellationToken cancellation)
    {
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            var session = Acquire();
            try
            {
                return work(session);
            }
            catch (Exception e) when (e is OperationCanceledException or Configuration.ConfigException)
            {
                // A session remembers that a config failed to load, even if the cause was a deadline or another call's cancellation.
                lock (gate)
                {
                    if (current == session)
                        Retire();
                }
                if (e is not OperationCanceledException || cancellation.IsCancellationRequested)
                    throw;
            }
            finally
            {
                Release(session);
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;
            Retire();
        }
    }

    private LintSession Acquire()
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isDisposed, owner);
            if (!options.IsSingleRun && current?.IsCurrent() == false)
                Retire();
            if (current is null)
                users[current = new LintSession(options, owner)] = 1;
            users[current]++;
            return current;
        }
    }

    // The keeper itself counts as a user of the current session.
    private void Retire()
    {
        if (current is not null)
            Release(current);
        current = null;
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
