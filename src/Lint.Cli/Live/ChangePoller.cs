using System.Diagnostics;

namespace Lint.Cli;

/// <summary>
/// Looks again at all that was read. Unlike the system's watchers, that reaches any folder and any file system, and
/// has no limit to run into.
/// </summary>
internal sealed class ChangePoller
{
    // So that polling takes a fiftieth of a core at most.
    private const int RestPerWork = 50;

    private static readonly TimeSpan Shortest = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(5);

    /// <summary>How long to wait before the next look.</summary>
    public TimeSpan Rest { get; private set; } = Shortest;

    /// <summary>The path of something that has changed, or null.</summary>
    public string? FindChange(IEnumerable<TrackedHost> hosts)
    {
        var started = Stopwatch.GetTimestamp();

        // What is volatile always counts as changed, and would never let us rest.
        var change = hosts.Distinct().SelectMany(host => host.FindChanges())
            .FirstOrDefault(stamp => stamp.Kind != InputKind.Volatile);
        var rest = Stopwatch.GetElapsedTime(started) * RestPerWork;
        Rest = TimeSpan.FromTicks(Math.Clamp(rest.Ticks, Shortest.Ticks, Longest.Ticks));
        return change?.Name;
    }
}
