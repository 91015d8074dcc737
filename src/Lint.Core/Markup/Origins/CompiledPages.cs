namespace Lint.Markup;

/// <summary>
/// Finds what a product has installed into a site: Web Forms pages whose code is in its assemblies, and the scripts
/// that lie nearest to them.
/// </summary>
internal sealed class CompiledPages
{
    private const int PagesOfProduct = 10;

    private readonly HashSet<string> compiled;
    private readonly HashSet<string> withCompiled = [];
    private readonly HashSet<string> withOwn = [];

    /// <param name="files">The project's, by path.</param>
    /// <param name="hasCode">Whether the code behind a page is in the project.</param>
    public CompiledPages(IReadOnlyDictionary<string, PageFacts> files, Func<string, bool> hasCode)
    {
        compiled = [.. files.Keys.Where(path => files[path].Has(FileTraits.CodeBehind) && !hasCode(path))];
        if (compiled.Count < PagesOfProduct)
        {
            compiled.Clear();
            return;
        }
        withCompiled.UnionWith(compiled.SelectMany(FoldersOf));
        withOwn.UnionWith(files.Keys.Where(path => FileKinds.Is(path, ".cs;.cshtml;.razor;")).SelectMany(FoldersOf));
    }

    public bool Includes(string path) => LoadedFiles.IsServerCode(path)
        ? compiled.Contains(path)
        : FoldersOf(path).TakeWhile(folder => !withOwn.Contains(folder)).Any(withCompiled.Contains);

    private static IEnumerable<string> FoldersOf(string path)
    {
        for (var folder = StrayFolders.ParentOf(path); folder.Length > 0; folder = StrayFolders.ParentOf(folder))
            yield return folder;
    }
}
