using System.Diagnostics;

namespace Lint.Scripting;

/// <summary>The wall time that one engine has spent on loading modules. Other threads may read it.</summary>
internal sealed class LoadClock
{
    private readonly Stopwatch watch = new();
    private int depth;

    public TimeSpan Elapsed
    {
        get
        {
            lock (watch)
                return watch.Elapsed;
        }
    }

    public Running Start()
    {
        lock (watch)
        {
            depth++;
            watch.Start();
        }
        return new Running(this);
    }

    private void Stop()
    {
        lock (watch)
        {
            if (--depth == 0)
                watch.Stop();
        }
    }

    public readonly struct Running(LoadClock clock) : IDisposable
    {
        public void Dispose() => clock.Stop();
    }
}
