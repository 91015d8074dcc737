namespace Lint.Types.Processes;

/// <summary>
/// Stops a process whose request takes too long or is cancelled, since nothing else can interrupt one.
/// </summary>
internal sealed class Watchdog : IDisposable
{
    private const long Idle = long.MaxValue;

    // A cancelled request that ends within this time leaves the checker warm for the next caller.
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private readonly Action stop;
    private readonly Timer timer;
    private long requestStarted = Idle;
    private volatile bool hasTimedOut;

    public Watchdog(TimeSpan limit, Action stop)
    {
        Limit = limit;
        this.stop = stop;
        timer = new Timer(_ => Check());
    }

    public TimeSpan Limit { get; }

    public CancellationToken Cancellation { get; private set; }

    public bool HasTimedOut => hasTimedOut;

    public void Wake(CancellationToken cancellation)
    {
        Cancellation = cancellation;
        timer.Change(Interval, Interval);
    }

    public void Rest() => timer.Change(Timeout.Infinite, Timeout.Infinite);

    /// <summary>Lets requests that only tidy up go through after a cancellation.</summary>
    public void IgnoreCancellation() => Cancellation = CancellationToken.None;

    public void BeginRequest() => Volatile.Write(ref requestStarted, Environment.TickCount64);

    public void EndRequest() => Volatile.Write(ref requestStarted, Idle);

    public void Dispose() => timer.Dispose();

    private void Check()
    {
        var started = Volatile.Read(ref requestStarted);
        if (started == Idle)
            return;
        var elapsed = TimeSpan.FromMilliseconds(Environment.TickCount64 - started);
        if (elapsed > Limit)
            hasTimedOut = true;
        if (hasTimedOut || (Cancellation.IsCancellationRequested && elapsed > Interval))
            stop();
    }
}
