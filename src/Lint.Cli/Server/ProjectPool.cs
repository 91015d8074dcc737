using System.Diagnostics;
using Lint.Configuration;

namespace Lint.Cli;

/// <summary>
/// The projects that a server keeps warm. Different projects are served at once, and each takes its requests in turn.
/// </summary>
internal sealed class ProjectPool(ServerLimits limits) : IDisposable
{
    private readonly Dictionary<string, Entry> entries = new(PathStyle.Current.Comparer);

    public int Count => All().Count;

    /// <summary>A child process has a time limit of its own.</summary>
    public bool IsWaitingForChild => All().Exists(project => project.IsWaitingForChild);

    public T Use<T>(string key, Func<Project, T> work, CancellationToken cancellation)
    {
        Entry? entry;
        lock (entries)
        {
            if (!entries.TryGetValue(key, out entry))
                entries[key] = entry = new Entry(key);
            entry.Users++;
        }
        try
        {
            entry.Turn.Wait(cancellation);
            try
            {
                return work(entry.Project);
            }
            finally
            {
                entry.Turn.Release();
            }
        }
        finally
        {
            lock (entries)
                (entry.Users, entry.LastUsed) = (entry.Users - 1, Stopwatch.GetTimestamp());
        }
    }

    /// <summary>
    /// Drops the projects that have been idle for too long, and then, oldest first, as many as the memory bound asks.
    /// </summary>
    public void Trim()
    {
        while (DropOldest(limits.IdleTime))
        {
        }

        // Most of what looks like too much is garbage, but collecting it takes a while.
        if (MemoryInUse(collect: false) <= limits.Memory)
            return;
        while (HasIdle() && MemoryInUse(collect: true) > limits.Memory)
            DropOldest(TimeSpan.Zero);
    }

    public void Dispose()
    {
        lock (entries)
        {
            foreach (var entry in entries.Values)
                entry.Project.Dispose();
            entries.Clear();
        }
    }

    private List<Project> All()
    {
        lock (entries)
            return [.. entries.Values.Select(entry => entry.Project)];
    }

    private long MemoryInUse(bool collect) => GC.GetTotalMemory(collect) + All().Sum(project => project.ChildMemory);

    private bool HasIdle()
    {
        lock (entries)
            return entries.Values.Any(entry => entry.Users == 0);
    }

    private bool DropOldest(TimeSpan idleFor)
    {
        Entry? oldest;
        lock (entries)
        {
            oldest = entries.Values.Where(entry => entry.Users == 0).MinBy(entry => entry.LastUsed);
            if (oldest is null || Stopwatch.GetElapsedTime(oldest.LastUsed) < idleFor)
                return false;
            entries.Remove(oldest.Key);
        }
        oldest.Project.Dispose();
        return true;
    }

    private sealed record Entry(string Key)
    {
        public Project Project { get; } = new();

        public SemaphoreSlim Turn { get; } = new(1);

        public int Users { get; set; }

        public long LastUsed { get; set; }
    }
}
