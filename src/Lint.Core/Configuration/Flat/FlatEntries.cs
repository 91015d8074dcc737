using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>Makes entries from flat config data.</summary>
internal sealed class FlatEntries(string basePath, IScriptHost scripts)
{
    /// <summary>What ESLint puts before every flat config.</summary>
    public IEnumerable<ConfigEntry> Defaults() =>
    [
        Read(Object(("ignores", Strings("**/node_modules/", ".git/"))), "the default ignores", null),
        Read(Object(("files", Strings("**/*.js", "**/*.mjs"))), "the default files", null),
        Read(
            Object(("files", Strings("**/*.cjs")), ("languageOptions", Object(("sourceType", new DataString("commonjs"))))),
            "the defaults for CommonJS",
            null),
    ];

    public IEnumerable<ConfigEntry> Load(string file) => scripts.ReadConfig(file) switch
    {
        null => [],
        DataArray array => array.Items.Select((item, index) => Read(item, $"config entry {index + 1}", file, array.Items.Skip(index + 1))),
        var single => [Read(single, "the config", file)],
    };

    public ConfigEntry Read(DataValue value, string place, string? file, IEnumerable<DataValue>? later = null)
    {
        if (value is not DataObject data)
        {
            var advice = value is DataArray
                ? "Spread it with '...', or wrap the config in defineConfig()."
                : "Check the name and the import that it comes from.";
            var found = value is DataNull ? "undefined or null" : value.Describe();
            throw ConfigException.Near($"A config entry must be an object, but {place} is {found}. {advice}", file, "export");
        }

        var entry =
            new ConfigEntry(data.StringAt("name") is { } name ? $"\"{name}\"" : place, file, data) { Later = later };
        foreach (var key in (ReadOnlySpan<string>)["name", "basePath"])
        {
            if (data[key] is not (null or DataString))
                throw entry.Error($"'{key}' must be a string, but it is {data[key].Describe()}.", key);
        }
        return entry with
        {
            BasePath = data.StringAt("basePath") is { } folder ? PathStyle.Current.Split(Path.GetFullPath(folder, basePath)) : null,
            Files = data["files"] switch
            {
                null => null,
                DataArray { Items.Count: > 0 } files =>
                    [.. files.Items.Select(item => ReadPatterns(entry, "files", item is DataArray group ? group.Items : [item]))],
                _ => throw entry.Error(
                    "'files' must be an array with at least one pattern, such as [\"**/*.js\"].", "files"),
            },
            Ignores = data["ignores"] switch
            {
                null => [],
                DataArray ignores => ReadPatterns(entry, "ignores", ignores.Items),
                _ => throw entry.Error("'ignores' must be an array of patterns, such as [\"dist/\"].", "ignores"),
            },
            IsGlobalIgnore = data["ignores"] is not null && data.Properties.All(property => property.Key is "name" or "basePath" or "ignores"),
        };
    }

    private PathPattern[] ReadPatterns(ConfigEntry entry, string key, IReadOnlyList<DataValue> items) =>
        [.. items.Select(item => ReadPattern(entry, key, item))];

    private PathPattern ReadPattern(ConfigEntry entry, string key, DataValue item)
    {
        if (item is ScriptValue { Kind: ScriptValueKind.Function } function)
            return new PredicatePattern("a function", path => scripts.Matches(function, path));
        if (item is not DataString text)
            throw entry.Error($"An item of '{key}' is {item.Describe()}. Use a pattern or a function.", key);
        try
        {
            return new GlobPattern(text.Value);
        }
        catch (ConfigException e)
        {
            throw entry.Error(e.Message, text.Value);
        }
    }
}
