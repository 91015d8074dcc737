namespace Lint.Inputs;

/// <summary>What belongs to whoever made a request, and not to the project that serves it.</summary>
internal sealed record Caller
{
    public Variables Variables { get; init; } = Variables.OfProcess;

    /// <summary>Receives what configs and plugins write to <c>console</c>, from any thread.</summary>
    public Action<string>? Log { get; init; }

    /// <summary>Receives what was left out and why, from any thread.</summary>
    public Action<string>? Trace { get; init; }

    /// <summary>Receives the number of files done and their total, from any thread.</summary>
    public Action<int, int>? Progress { get; init; }

    /// <summary>Told when time or memory runs out, for which other work in the process may be to blame.</summary>
    public Action? LimitReached { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>What plugins are told as <c>session.mode</c>.</summary>
    public SessionMode Mode { get; init; }
}

internal enum SessionMode { Persistent, Single, SingleWithFixer }
