namespace Lint.Analysis;

/// <summary>What a run asks of every file, whatever its config.</summary>
internal sealed record AnalysisOptions
{
    public bool AllowInlineConfig { get; init; } = true;

    public bool AllowIgnoreFile { get; init; } = true;

    /// <summary>The analysis level, if the project sets one.</summary>
    public int? PinnedLevel { get; init; }

    public FixTypes Fix { get; init; }

    /// <summary>Takes a file's path and a code, and says whether those findings are left unfixed.</summary>
    public Func<string, string, bool>? KeepsFinding { get; init; }

    /// <summary>Fixes only errors.</summary>
    public bool Quiet { get; init; }

    /// <summary>
    /// Does not even run the rules that warn, except without a config, where suppressions count their findings.
    /// </summary>
    public bool SkipWarnings { get; init; }

    public bool Stats { get; init; }
}
