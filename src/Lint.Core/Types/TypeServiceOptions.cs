namespace Lint.Types;

/// <param name="WorkingDirectory">A full path, where relative ones start.</param>
internal sealed record TypeServiceOptions(string WorkingDirectory)
{
    /// <summary>The checker's program, where the user names one.</summary>
    public string? TypeScriptPath { get; init; }

    /// <summary>How many threads may ask at once.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>How long the checker may take over one request.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromMinutes(2);
}
