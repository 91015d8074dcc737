namespace Lint.Markup;

/// <summary>
/// The scripts that no page loads, and that some other program runs, such as an embedded engine or a load tester.
/// A misspelling or a forgotten function does not recur, so a name that several of them have is most likely that
/// program's.
/// </summary>
internal sealed class HostedScripts
{
    private const int ScriptsOfConvention = 3;

    private readonly HashSet<string> paths;
    private readonly HashSet<string> conventions;

    /// <param name="unloaded">The files that no script tag names, by path.</param>
    public HostedScripts(IEnumerable<KeyValuePair<string, PageFacts>> unloaded)
    {
        var hosted = unloaded.Where(file => MayBeHosted(file.Key, file.Value)).ToList();
        paths = [.. hosted.Select(file => file.Key)];
        conventions =
        [
            .. hosted.SelectMany(file => file.Value.Free.Except(file.Value.Written).Union(file.Value.Declared))
                .GroupBy(name => name).Where(uses => uses.Count() >= ScriptsOfConvention).Select(uses => uses.Key),

            // A host that loads the file of one name from each folder looks up what that declares.
            .. hosted.GroupBy(file => Path.GetFileName(file.Key))
                .Where(namesakes => namesakes.Count() >= ScriptsOfConvention)
                .SelectMany(namesakes => namesakes.SelectMany(file => file.Value.Declared)),
        ];
    }

    public bool IsConvention(string path, string name) => paths.Contains(path) && conventions.Contains(name);

    private static bool MayBeHosted(string path, PageFacts facts)
    {
        var folders = path.ToLowerInvariant().Split('/')[..^1];
        var isApart = !folders.Any(NameClues.IsWebContent) && !folders.All(NameClues.IsCommonName);
        return isApart && FileKinds.Is(path, ".js;.mjs;")
            && !facts.Free.Overlaps(["window", "document", "$", "jQuery", "angular"]);
    }
}
