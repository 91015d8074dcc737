namespace Lint.Cli.Editor;

/// <summary>Decides when the pages of the last request can serve the next.</summary>
internal sealed class PageKeeper
{
    // Below this, working them out again takes too little time to notice.
    private const int FilesOfLargeProject = 100;

    private KeptPages pages = new();
    private Dictionary<string, string> basis = [];

    /// <param name="buffers">All that are open.</param>
    /// <param name="draftPath">A buffer whose edits the pages may lag behind, if any.</param>
    public (KeptPages Pages, bool IsDraft) For(Dictionary<string, string> buffers, string? draftPath)
    {
        var changed = buffers.Keys.Union(basis.Keys)
            .Where(path => buffers.GetValueOrDefault(path) != basis.GetValueOrDefault(path)).ToList();
        var isOnlyEdit = changed is [var only] && only == draftPath && basis.ContainsKey(only);
        var isDraft = isOnlyEdit && pages.FileCount >= FilesOfLargeProject;
        if (changed.Count > 0 && !isDraft)
            (pages, basis) = (new KeptPages(), new(buffers));
        return (pages, isDraft);
    }

    public void Forget() => (pages, basis) = (new KeptPages(), []);
}
