namespace Lint.Workspace;

/// <summary>
/// Carries what a request has worked out about a whole project over to the next, whose time so does not grow with the
/// project. Its owner drops it when a file changes. For requests that share a host, one at a time.
/// </summary>
internal sealed class KeptPages
{
    private (RunContext Run, FileSelector Selector)? kept;

    /// <summary>How many files the projects have, of the kinds that pages are made from.</summary>
    public int FileCount =>
        kept?.Selector.Projects.Sum(project => project.Pages is null ? 0 : project.Files.All.Count) ?? 0;

    /// <summary>The file itself is read afresh, but the index still has what it defined and used before.</summary>
    public (RunContext Run, FileSelector Selector) Resume(RunContext run, string path)
    {
        if (kept?.Run.Session != run.Session)
            kept = (run, new FileSelector(run));
        foreach (var project in kept!.Value.Selector.Projects)
            project.Pages?.Renew(path);
        return kept.Value;
    }
}
