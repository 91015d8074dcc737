using Lint.Workspace;

namespace Lint.Reporting;

/// <summary>The lines of a log that account for what a run does not show. Each takes the way to list it.</summary>
internal static class Summaries
{
    /// <summary>Null if there are none.</summary>
    public static string? OfHints(IEnumerable<LintResult> results, string option)
    {
        var count = results.Sum(result => result.Hints.Count);
        return count == 0 ? null : $"{Report.Count(count, "hint")} not shown. List hints with {option}.";
    }

    /// <summary>Null if all was linted.</summary>
    public static string? Of(Omissions omissions, string option)
    {
        var parts = new List<string>();
        if (omissions.Files.Count > 0)
            parts.Add($"{Report.Count(omissions.Files.Count, "file")} left out as vendored or generated");
        if (omissions.Unclear.Count > 0)
            parts.Add($"{Report.Count(omissions.Unclear.Count, "file")} of unclear origin given only hints");
        if (omissions.Blocks.Values.Sum() is > 0 and var blocks)
            parts.Add($"{Report.Count(blocks, "script block")} skipped for server code or placeholders");
        return parts.Count == 0 ? null : $"{string.Join(", and ", parts)}. List them with {option}.";
    }
}
