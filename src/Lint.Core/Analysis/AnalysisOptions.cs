namespace Lint.Analysis;

/// <summary>What a run asks of every file, whatever its config.</summary>
internal sealed record AnalysisOptions
{
    public bool AllowInlineConfig { get; init; } = true;

    public bool AllowIgnoreFile { get; init; } = true;

    public FixTypes Fix { get; init; }

    /// <summary>Codes whose fixes are not applied.</summary>
    public IReadOnlySet<string>? Unfixed { get; init; }

    /// <summary>Fixes only errors.</summary>
    public bool Quiet { get; init; }

    /// <summary>Does not even run the rules that warn.</summary>
    public bool SkipWarnings { get; init; }

    public bool Stats { get; init; }
}
