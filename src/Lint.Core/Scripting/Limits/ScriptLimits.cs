using System.Diagnostics;
using System.Runtime.CompilerServices;
using Jint;

namespace Lint.Scripting;

/// <summary>Scripts cannot catch this.</summary>
internal sealed class ScriptLimitException(string message, string stack) : Exception(message)
{
    public string ScriptStack { get; } = stack;

    public bool IsTimeout { get; init; }
}

/// <summary>
/// Stops a script that runs too long, recurses too deeply, holds too much memory, or belongs to a cancelled run.
/// </summary>
internal sealed class ScriptLimits(ScriptHost host, Func<string> captureStack) : Constraint
{
    public const long MaxMemory = 512L << 20;

    private const long MemoryCheckInterval = 32L << 20;

    // Lint threads have far larger stacks, and unwinding a full one takes minutes.
    private const long MaxStack = 12L << 20;

    // Reading a thread's time is a system call. So it is sampled, and whoever is running answers for the whole interval.
    private const int SampleMilliseconds = 10;

    private long nextSample;
    private TimeSpan lastSample;
    private long stackEnd;
    private CancellationToken cancellation;
    private long heapAtStart;
    private long nextMemoryCheck = long.MaxValue;

    /// <summary>A script was cut off halfway, so the engine's state cannot be trusted with another file.</summary>
    public bool WasExceeded { get; private set; }

    /// <summary>Whose time is running. Null while that of no script is.</summary>
    public TimeAccount? Account { get; set; }

    /// <summary>The wall time of all <see cref="Uncounted"/> work.</summary>
    public TimeSpan UncountedTime { get; private set; }

    public override bool IsAmortizable => true;

    /// <summary>Gives scripts the full time and memory until the result is disposed.</summary>
    /// <param name="characters">The length of the file that they work on, if any.</param>
    public Scope Begin(int characters = 0)
    {
        var outer = new Scope(this, Account, stackEnd);
        stackEnd = Math.Max(stackEnd, StackPosition() - MaxStack);
        cancellation = host.Files.Caller.Cancellation;
        Sample();
        Account = new TimeAccount(host.Timeout, characters);
        heapAtStart = GC.GetTotalMemory(forceFullCollection: false);
        nextMemoryCheck = GC.GetAllocatedBytesForCurrentThread() + MaxMemory;
        return outer;
    }

    /// <summary>Does work of our own, such as parsing a module, whose time a script does not answer for.</summary>
    public T Uncounted<T>(Func<T> work)
    {
        var start = Stopwatch.GetTimestamp();
        var outerTime = UncountedTime;
        Sample();
        try
        {
            return work();
        }
        finally
        {
            UncountedTime = outerTime + Stopwatch.GetElapsedTime(start);
            lastSample = ThreadClock.Now;
        }
    }

    public override void Check()
    {
        cancellation.ThrowIfCancellationRequested();
        if (Environment.TickCount64 >= nextSample)
            CheckTime();
        if (StackPosition() < stackEnd)
            throw Exceeded("The script's calls are nested too deeply. Look for endless recursion.");
        if (GC.GetAllocatedBytesForCurrentThread() > nextMemoryCheck)
            CheckMemory();
    }

    public override void Reset()
    {
    }

    private static long StackPosition()
    {
        byte local = 0;
        return Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref local);
    }

    private void Sample()
    {
        var now = ThreadClock.Now;
        Account?.Spent += now - lastSample;
        lastSample = now;
        nextSample = Environment.TickCount64 + SampleMilliseconds;
    }

    private void CheckTime()
    {
        Sample();
        if (Account is null || Account.Spent <= Account.Limit)
            return;
        throw Exceeded(
            $"The script ran past the time limit of {Account.Limit.TotalSeconds:0.###} s. Look for an endless loop, "
            + "or raise the limit with --plugin-timeout or LintPluginTimeout.",
            isTimeout: true);
    }

    /// <summary>
    /// The heap is shared with other threads, so a script is blamed only if it has also allocated that much itself.
    /// </summary>
    private void CheckMemory()
    {
        nextMemoryCheck = GC.GetAllocatedBytesForCurrentThread() + MemoryCheckInterval;
        if (GC.GetTotalMemory(false) - heapAtStart > MaxMemory && GC.GetTotalMemory(true) - heapAtStart > MaxMemory)
            throw Exceeded(
                $"The script holds more than the limit of {MaxMemory >> 20} MB of memory. Look for an endless loop.");
    }

    private ScriptLimitException Exceeded(string message, bool isTimeout = false)
    {
        WasExceeded = true;
        host.NoteLimit();
        return new ScriptLimitException(message, captureStack()) { IsTimeout = isTimeout };
    }

    public readonly struct Scope(ScriptLimits limits, TimeAccount? outerAccount, long outerStackEnd) : IDisposable
    {
        public void Dispose() => (limits.Account, limits.stackEnd) = (outerAccount, outerStackEnd);
    }
}
