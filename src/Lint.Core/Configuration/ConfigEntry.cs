namespace Lint.Configuration;

/// <summary>
/// One object of a flat config, or the like from any other source: the files that it covers, and what it sets.
/// </summary>
/// <param name="Name">Its <c>name</c>, or else its place.</param>
/// <param name="File">The file that it is from, or null for the defaults and the options.</param>
/// <param name="Data">In the shape of a flat config.</param>
internal sealed record ConfigEntry(string Name, string? File, DataObject Data)
{
    /// <summary>From <see cref="PathStyle.Split"/>. Null stands for the base path of the whole config.</summary>
    public string[]? BasePath { get; init; }

    /// <summary>A file must match all the patterns of any one group. Null covers every file.</summary>
    public IReadOnlyList<PathPattern[]>? Files { get; init; }

    public IReadOnlyList<PathPattern> Ignores { get; init; } = [];

    public bool IsGlobalIgnore { get; init; }

    /// <summary>Comes from the command line, the build or the API, and so wins over .editorconfig.</summary>
    public bool IsOverride { get; init; }

    /// <summary>It is one of ours, and the project has not asked for it.</summary>
    public bool IsDefault { get; init; }

    /// <summary>For the rules whose severity it is the last to set.</summary>
    public HintPolicy Hints { get; init; }

    /// <summary>The analysis level at which the defaults have it.</summary>
    public int Level { get; init; } = AnalysisLevels.First;

    /// <summary>Set where the data is still in ESLint 8's format.</summary>
    public EslintrcNode? Eslintrc { get; init; }

    /// <summary>The entries that follow it in a flat config, which may have the same keys.</summary>
    public IEnumerable<DataValue>? Later { get; init; }

    /// <summary>An error in this entry, at the place where its file has the texts.</summary>
    public ConfigException Error(string message, params ReadOnlySpan<string> texts)
    {
        var key = texts.IsEmpty ? "" : texts[0];
        var laterUses = Later?.Sum(entry => CountKey(entry, key));
        var isWholeFile = File is not null && Name == System.IO.Path.GetFileName(File);
        return ConfigException.Near(isWholeFile ? message : $"{message} (in {Name})", File, laterUses, texts);
    }

    private static int CountKey(DataValue value, string key) => value is DataObject data
        ? data.Properties.Sum(property => (property.Key == key ? 1 : 0) + CountKey(property.Value, key))
        : 0;
}
