namespace Lint.Cli;

internal sealed record ServerLimits
{
    private const long MostMemory = 2L << 30;

    /// <summary>How long the server, and each project in it, is kept without a request.</summary>
    public TimeSpan IdleTime { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>Idle projects are dropped while the server and its checkers hold more bytes than this.</summary>
    public long Memory { get; init; } = Math.Min(MostMemory, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4);

    /// <summary>A request counts as stuck if the process does no work for this long.</summary>
    public TimeSpan StallTime { get; init; } = TimeSpan.FromSeconds(30);
}
