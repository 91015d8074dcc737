using Lint.Workspace;

namespace Lint.Pipeline;

/// <summary>What came of a request. Each way in puts it into its own words.</summary>
internal sealed class LintOutcome
{
    /// <summary>By path, after fixes, severity settings and suppressions.</summary>
    public List<LintResult> Results { get; set; } = [];

    /// <summary>Problems of the whole run that did not stop it, such as skipped rules.</summary>
    public List<RunProblem> Problems { get; } = [];

    /// <summary>The broken configs of folders, which a build goes on without.</summary>
    public List<LintException> FailedConfigs { get; } = [];

    /// <summary>The fixes and reports that could not be written.</summary>
    public List<LintException> FailedWrites { get; } = [];

    public List<StaleSuppression> Stale { get; set; } = [];

    /// <summary>The files that were considered, with their configs and pages.</summary>
    public List<SelectedFile> Selected { get; set; } = [];

    public Omissions Omissions { get; set; } = new();

    /// <summary>Those that count towards the limit, which warnings of a later analysis level do not.</summary>
    public int WarningCount { get; set; }

    public bool HasTooManyWarnings { get; set; }

    /// <summary>How many files were linted rather than taken from the cache.</summary>
    public int LintedCount { get; set; }

    public int FixedCount { get; set; }

    /// <summary>
    /// Everything that was read. While it all stays as it was, the same request has the same outcome.
    /// </summary>
    public IEnumerable<InputStamp> Inputs => Hosts.SelectMany(host => host.Inputs());

    internal List<TrackedHost> Hosts { get; } = [];
}

/// <summary>A problem that is no source file's. It may be about another file.</summary>
internal sealed record RunProblem(LintMessage Message, string? Path = null);
