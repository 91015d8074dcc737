namespace Lint.Workspace;

/// <summary>A project's items, as MSBuild evaluated them. Its steps may have written files since.</summary>
/// <param name="Named">The files that the project names itself.</param>
/// <param name="Found">The files of the default items.</param>
internal sealed record ProjectItems(IReadOnlyList<string> Named, IReadOnlyList<string> Found)
{
    /// <summary>The files that the project has removed from the default items.</summary>
    public IReadOnlyList<string> Removed { get; init; } = [];

    /// <summary>MSBuild's patterns for what the default items never have.</summary>
    public IReadOnlyList<string> Excludes { get; init; } = [];

    public bool HasDefaultItems { get; init; } = true;

    /// <summary>The project was evaluated for this very request, so an unlisted file is not to be linted.</summary>
    public bool IsFresh { get; init; }

    /// <summary>MSBuild could not expand the default items even then, so the linter's own expansion stands.</summary>
    public bool IsUnlistable { get; init; }
}

/// <summary>
/// The project has to be evaluated again. Only MSBuild can say whether its <c>Include</c> and <c>Remove</c> cover a
/// file, and it says so only of the files that it has seen.
/// </summary>
internal sealed class StaleItemsException(List<string> files) : Exception
{
    /// <summary>Those that are to be linted but are not listed, or are named but gone.</summary>
    public List<string> Files => files;
}
