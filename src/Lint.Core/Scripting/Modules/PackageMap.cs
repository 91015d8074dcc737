using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>Looks up paths in the <c>exports</c> and <c>imports</c> of a package.json.</summary>
internal static class PackageMap
{
    public static string? FindExport(DataValue exports, string subpath, bool isImport)
    {
        var map = exports is DataObject { Properties: [{ Key: ['.', ..] }, ..] } paths ? paths : DataValues.Object((".", exports));
        return Find(map, subpath, isImport) is ['.', '/', ..] target && !target.Split('/', '\\').Contains("..") ? target : null;
    }

    public static string? FindImport(DataObject imports, string specifier, bool isImport) => Find(imports, specifier, isImport) is [not '#', ..] target ? target : null;

    private static string? Find(DataObject map, string key, bool isImport)
    {
        if (!key.Contains('*') && map[key] is { } exact)
            return (Choose(exact, isImport) as DataString)?.Value;

        // The pattern with the most text before its star wins, and then the longest.
        foreach (var (pattern, target) in map.Properties.OrderByDescending(entry => (entry.Key.IndexOf('*'), entry.Key.Length)))
        {
            if (pattern.Split('*') is [var before, var after] && key.Length >= pattern.Length
                && key.StartsWith(before, StringComparison.Ordinal) && key.EndsWith(after, StringComparison.Ordinal))
            {
                return (Choose(target, isImport) as DataString)?.Value.Replace("*", key[before.Length..^after.Length], StringComparison.Ordinal);
            }
        }
        return null;
    }

    /// <summary>Gives a path, <see cref="DataNull"/> where the package hides it, or null where no condition holds.</summary>
    private static DataValue? Choose(DataValue target, bool isImport) => target switch
    {
        DataArray choices => choices.Items.Select(choice => Choose(choice, isImport)).OfType<DataString>().FirstOrDefault(),
        DataObject conditions => conditions.Properties
            .Where(condition => condition.Key is "default" or "node" or "module-sync" || condition.Key == (isImport ? "import" : "require"))
            .Select(condition => Choose(condition.Value, isImport))
            .FirstOrDefault(choice => choice is not null),
        _ => target,
    };
}
