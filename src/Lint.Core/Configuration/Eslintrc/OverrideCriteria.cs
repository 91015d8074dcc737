namespace Lint.Configuration;

/// <summary>
/// The <c>files</c> and <c>excludedFiles</c> of an override. A pattern without a slash matches a file's name at any
/// depth.
/// </summary>
internal sealed class OverrideCriteria
{
    private readonly string basePath;
    private readonly Glob[] included;
    private readonly Glob[] excluded;

    public OverrideCriteria(ConfigEntry entry, string basePath)
    {
        this.basePath = basePath;
        var files = Read(entry, "files");
        if (files.Count == 0)
            throw entry.Error("An override needs 'files': a pattern, or an array of them.", "overrides");
        included = [.. files.Select(ToGlob)];
        excluded = [.. Read(entry, "excludedFiles").Select(ToGlob)];
        EndsWithWildcard = files.Exists(pattern => pattern.EndsWith('*'));
        Text = string.Join(", ", files);
    }

    public string Text { get; }

    /// <summary>Such an override applies to files that are linted, but does not make any linted.</summary>
    public bool EndsWithWildcard { get; }

    public bool Matches(string path)
    {
        var relative =
            PathStyle.Current.Relative(basePath, path) ?? Path.GetRelativePath(basePath, path).Replace('\\', '/');
        return Array.Exists(included, glob => glob.Matches(relative)) && !Array.Exists(excluded, glob => glob.Matches(relative));
    }

    private static Glob ToGlob(string pattern) =>
        pattern is ['.', '/' or '\\', ..] ? new Glob(pattern[2..]) : new Glob(pattern, matchesBaseName: true);

    private static List<string> Read(ConfigEntry entry, string key) => [.. entry.Data[key].AsList().Select(item => item switch
    {
        DataString { Value: var pattern } when Path.IsPathRooted(pattern) || pattern.Contains("..", StringComparison.Ordinal) =>
            throw entry.Error(
                $"The pattern '{pattern}' must be relative to the config's folder, without '..'.", pattern),
        DataString pattern => pattern.Value,
        _ => throw entry.Error($"An item of '{key}' is {item.Describe()}. Use a pattern.", key),
    })];
}
