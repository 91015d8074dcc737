using Lint.Reporting;
using Lint.Workspace;

namespace Lint.Pipeline;

/// <summary>What to write, beside linting. The command line can combine them.</summary>
[Flags]
internal enum LintAction
{
    Lint = 0,

    /// <summary>Writes the fixes that <see cref="LintOptions.Fix"/> makes.</summary>
    Fix = 1,

    /// <summary>Records the findings in the suppressions file.</summary>
    Suppress = 2,

    /// <summary>Removes the suppressions that are no longer needed.</summary>
    Prune = 4,
}

/// <summary>All that the command line, a build or the API asks of a <see cref="Project"/>.</summary>
/// <param name="Subject">What to lint.</param>
/// <param name="Options">With a full working directory.</param>
internal sealed record LintRequest(LintSubject Subject, LintOptions Options)
{
    public LintAction Action { get; init; }

    public Caller Caller { get; init; } = new();

    /// <summary>Unsaved text by full path, which stands in for sources but not for configs.</summary>
    public IReadOnlyDictionary<string, string> Buffers { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// A view of the files that outlives the request, and has buffers of its own. Its owner looks for changes.
    /// </summary>
    public TrackedHost? Host { get; init; }

    /// <summary>Told what the request has read, even if it fails.</summary>
    public Action<IReadOnlyList<TrackedHost>>? ReportReads { get; init; }

    /// <summary>Null leaves severities as the config has them.</summary>
    public SeverityKnobs? Knobs { get; init; }

    /// <summary>Null uses no suppressions file.</summary>
    public SuppressionOptions? Suppressions { get; init; }

    /// <summary>
    /// A suppressions file that is named and missing fails the request, as in ESLint, where otherwise it is a warning.
    /// </summary>
    public bool RequiresSuppressions { get; init; }

    /// <summary>The limit on warnings, or -1 for none.</summary>
    public int MaxWarnings { get; init; } = -1;

    public ReportTarget? Report { get; init; }

    /// <summary>The report lists hints among the other findings.</summary>
    public bool ShowsHints { get; init; }

    /// <summary>Results carry their source text even if no report needs it.</summary>
    public bool KeepsSource { get; init; }

    /// <summary>The time of each rule is measured, even if no report shows it.</summary>
    public bool MeasuresTime { get; init; }

    /// <summary>As in ESLint, a run without the cache removes it, which is how people clear one.</summary>
    public bool RemovesUnusedCache { get; init; }
}

/// <summary>A report, which goes to a full path if there is one, and else to the writer.</summary>
internal sealed record ReportTarget(Formatter Formatter, string? Path, TextWriter? Output = null)
{
    public bool Color { get; init; }

    /// <summary>For readers that would take a suppressed finding for an open one.</summary>
    public bool OmitsSuppressed { get; init; }
}

internal abstract record LintSubject
{
    /// <summary>Files, folders and glob patterns.</summary>
    public sealed record Patterns(IReadOnlyList<string> All) : LintSubject;

    /// <summary>The files of an MSBuild project.</summary>
    public sealed record Items(ProjectItems All) : LintSubject;

    /// <summary>One of the request's buffers, which may be <see cref="LintResult.AnonymousPath"/>.</summary>
    public sealed record Buffer(string Path) : LintSubject;

    /// <summary>
    /// A file in an editor, which is linted only if a run on the whole folder would lint it. The checker sees all the
    /// buffers, so the project can serve only one such request at a time.
    /// </summary>
    public sealed record Document(string Path, FileOrigin Origin, KeptPages Pages) : LintSubject;

    /// <summary>What an earlier request found, for a caller that takes the steps one at a time.</summary>
    public sealed record Results(List<LintResult> All) : LintSubject;
}

internal static class LintRequests
{
    /// <summary>A request for text that is not on disk, with the config of a path if there is one.</summary>
    public static LintRequest ForText(this LintRequest request, string text, string? path)
    {
        path = string.IsNullOrEmpty(path) ? LintResult.AnonymousPath : UserPaths.Resolve(path, request.Options.WorkingDirectory!);
        return request with { Subject = new LintSubject.Buffer(path), Buffers = new Dictionary<string, string> { [path] = text } };
    }
}
