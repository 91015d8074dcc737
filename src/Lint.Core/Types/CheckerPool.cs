using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>Lends each thread a checker process of its own, starting them as they are needed. Thread-safe.</summary>
internal sealed class CheckerPool(string path, TypeServiceOptions options, ITypeHost host) : IDisposable
{
    // Each has the whole project in memory, and works out again the types that files share.
    private const int MaxCheckers = 4;

    // One file may crash a checker that serves all the others. One that keeps failing is given a rest.
    private const int MaxFailuresInRow = 3;
    private const int RestMilliseconds = 60_000;

    private readonly SemaphoreSlim vacancies = new(CapacityOf(options));
    private readonly object gate = new();
    private readonly object verifying = new();
    private readonly List<Checker> idle = [];
    private readonly List<Checker> lent = [];
    private CheckerFailedException? lastFailure;
    private int failuresInRow;
    private long restingUntil;
    private bool isVerified;
    private bool isRetired;
    private bool isDisposed;
    private volatile string[] edits = [];

    /// <summary>The bytes that the processes hold.</summary>
    public long Memory
    {
        get
        {
            lock (gate)
                return idle.Concat(lent).Sum(checker => checker.Connection.Memory);
        }
    }

    public bool IsAtWork => vacancies.CurrentCount < CapacityOf(options);

    /// <summary>Each checker reads the file again when it is next used.</summary>
    public void NoteEdit(string file)
    {
        lock (gate)
            edits = [.. edits, file];
    }

    /// <summary>Ends the idle checkers now, and the others when their files are done.</summary>
    public void Retire()
    {
        lock (gate)
        {
            isRetired = true;
            idle.ForEach(Stop);
            idle.Clear();
        }
    }

    /// <param name="configPath">A checker that has this project open is preferred.</param>
    /// <exception cref="CheckerFailedException">None can be started.</exception>
    public Checker Rent(string configPath, CancellationToken cancellation)
    {
        vacancies.Wait(cancellation);
        try
        {
            var checker = TakeIdle(configPath) ?? Start(cancellation);
            checker.Connection.Watchdog.Wake(cancellation);
            return checker;
        }
        catch
        {
            vacancies.Release();
            throw;
        }
    }

    public void Return(Checker checker)
    {
        var isSound = TidyUp(checker);
        bool isKept;
        lock (gate)
        {
            lent.Remove(checker);
            if (checker.Connection.Failure is { } failure)
                NoteFailure(failure);
            else
                failuresInRow = 0;
            isKept = isSound && !isRetired;
            if (isKept)
                idle.Add(checker);
        }
        if (!isKept)
            Stop(checker);
        vacancies.Release();
    }

    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;

            // Freeing their memory takes a while, which they can spend side by side.
            foreach (var checker in lent.Concat(idle))
                checker.Connection.Abort();
            Retire();
        }
    }

    private static int CapacityOf(TypeServiceOptions options) => Math.Clamp(options.Threads, 1, MaxCheckers);

    private static bool TidyUp(Checker checker)
    {
        var watchdog = checker.Connection.Watchdog;
        try
        {
            watchdog.IgnoreCancellation();
            checker.CloseFile();
            return !checker.Connection.IsBroken;
        }
        catch (Exception e) when (e is CheckerFailedException or RefusedQuestionException)
        {
            return false;
        }
        finally
        {
            watchdog.Rest();
        }
    }

    private Checker? TakeIdle(string configPath)
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isDisposed, this);
            if ((idle.Find(checker => checker.HasOpened(configPath)) ?? idle.LastOrDefault()) is not { } found)
                return null;
            idle.Remove(found);
            lent.Add(found);
            return found;
        }
    }

    private Checker Start(CancellationToken cancellation)
    {
        ThrowIfResting();
        try
        {
            lock (verifying)
            {
                if (!isVerified)
                    CheckerRelease.Verify(path, options.Timeout, cancellation);
                isVerified = true;
            }
            var cores = Math.Max(1, Environment.ProcessorCount / CapacityOf(options));
            var checker = new Checker(new Connection(path, host, options.Timeout, cores), host, () => edits);
            lock (gate)
                lent.Add(checker);
            return checker;
        }
        catch (CheckerFailedException e)
        {
            lock (gate)
                NoteFailure(e);
            throw;
        }
    }

    private static void Stop(Checker checker) => checker.Dispose();

    private void ThrowIfResting()
    {
        lock (gate)
        {
            if (lastFailure is not null && Environment.TickCount64 < restingUntil)
                throw new CheckerFailedException(lastFailure.Problem);
        }
    }

    private void NoteFailure(CheckerFailedException failure)
    {
        lastFailure = failure;
        if (++failuresInRow >= MaxFailuresInRow)
            restingUntil = Environment.TickCount64 + RestMilliseconds;
    }
}
