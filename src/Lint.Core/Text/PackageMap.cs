namespace Lint.Text;

/// <summary>Looks up paths in the <c>exports</c> and <c>imports</c> of a package.json.</summary>
internal sealed class PackageMap(string[] conditions)
{
    public string? FindExport(DataValue exports, string subpath)
    {
        var map = exports is DataObject { Properties: [{ Key: ['.', ..] }, ..] } paths
            ? paths
            : new DataObject([new(".", exports)]);
        return Find(map, subpath) is ['.', '/', ..] target && !target.Split('/', '\\').Contains("..") ? target : null;
    }

    public string? FindImport(DataObject imports, string specifier) =>
        Find(imports, specifier) is [not '#', ..] target ? target : null;

    private string? Find(DataObject map, string key)
    {
        if (!key.Contains('*') && map[key] is { } exact)
            return (Choose(exact) as DataString)?.Value;

        // The pattern with the most text before its star wins, and then the longest.
        foreach (var (pattern, target) in map.Properties.OrderByDescending(entry => (entry.Key.IndexOf('*'), entry.Key.Length)))
        {
            if (pattern.Split('*') is [var before, var after] && key.Length >= pattern.Length
                && key.StartsWith(before, StringComparison.Ordinal) && key.EndsWith(after, StringComparison.Ordinal))
            {
                return (Choose(target) as DataString)?.Value.Replace("*", key[before.Length..^after.Length], StringComparison.Ordinal);
            }
        }
        return null;
    }

    /// <summary>
    /// Gives a path, <see cref="DataNull"/> where the package hides it, or null where no condition holds.
    /// </summary>
    private DataValue? Choose(DataValue target) => target switch
    {
        DataArray choices => choices.Items.Select(choice => Choose(choice)).OfType<DataString>().FirstOrDefault(),
        DataObject cases => cases.Properties
            .Where(condition => condition.Key == "default" || conditions.Contains(condition.Key))
            .Select(condition => Choose(condition.Value))
            .FirstOrDefault(choice => choice is not null),
        _ => target,
    };
}
