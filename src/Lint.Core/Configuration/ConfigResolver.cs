using System.Collections.Concurrent;

namespace Lint.Configuration;

/// <summary>
/// Finds the config for each file of one run. Thread-safe; it reads each config once, so make a new one to see edits.
/// </summary>
internal sealed class ConfigResolver
{
    private static readonly string[] FlatNames =
        ["eslint.config.js", "eslint.config.mjs", "eslint.config.cjs", "eslint.config.ts", "eslint.config.mts", "eslint.config.cts"];

    private readonly ConfigOptions options;
    private readonly TrackedHost files;
    private readonly IScriptHost scripts;
    private readonly OptionEntries optionEntries;
    private readonly Lazy<ConfigBuilder> builder;
    private readonly EditorConfig editorConfig;
    private readonly DefaultTypedRules defaultTypes;
    private readonly EslintrcCascade eslintrc;
    private readonly ConcurrentDictionary<string, string?> flatFileByDirectory = new();
    private readonly ConcurrentDictionary<(string? File, string BasePath), Lazy<ConfigSource>> flatSources = new();
    private readonly ConcurrentDictionary<string, ConfigSource> sourceByDirectory = new();
    private readonly ConcurrentDictionary<string, Resolution> resolutions = new();
    private readonly ConcurrentDictionary<string, int> eslintByFlatFile = new();

    public ConfigResolver(ConfigOptions options, TrackedHost files, IScriptHost scripts)
    {
        this.options = options;
        this.files = files;
        this.scripts = scripts;
        optionEntries = new OptionEntries(options, files, scripts);
        builder = new(() => new ConfigBuilder(scripts, optionEntries.RuleFiles(), options.Types));
        editorConfig = new EditorConfig(files);
        defaultTypes = new DefaultTypedRules(options, files);
        eslintrc = new EslintrcCascade(options, files, scripts, optionEntries, builder);
    }

    /// <param name="path">An absolute path. The file need not exist.</param>
    /// <param name="isNamed">The user named the file or gave a pattern for it, rather than its folder.</param>
    /// <param name="isOnPage">
    /// The rules that hold a script against its application are on, unless the config says otherwise.
    /// </param>
    /// <exception cref="ConfigException">The config that covers the file is broken.</exception>
    public FileConfig Resolve(string path, bool isNamed = false, bool isOnPage = false)
    {
        // A warm build asks about every file again.
        if (resolutions.TryGetValue(path, out var known) && known.IsNamed == isNamed && known.IsOnPage == isOnPage)
            return known.Config;
        var config = Match(path, isNamed, isOnPage);
        resolutions[path] = new Resolution(isNamed, isOnPage, config);
        return config;
    }

    /// <summary>
    /// The config for the scripts in a view: the entries for the view itself, and those for a script of its name.
    /// </summary>
    /// <exception cref="ConfigException">The config that covers the file is broken.</exception>
    public ResolvedConfig ResolveEmbedded(string path)
    {
        var source = SourceFor(Path.GetDirectoryName(path) ?? path);
        var script = path + ".js";
        var config = source.Resolve(
            [.. DefaultConfig.ForMarkup(options.AnalysisLevel), .. source.Array.MatchEither(path, script)],
            [.. editorConfig.Match(script).Except(editorConfig.Match(path)), .. editorConfig.Match(path)]);
        return config.Processor is null ? config : config with { Processor = null };
    }

    /// <summary>Whether a walk should stay out of a folder, by the config of its parent.</summary>
    /// <exception cref="ConfigException">The config that covers the folder is broken.</exception>
    public bool IsDirectoryIgnored(string path)
    {
        path = Path.TrimEndingDirectorySeparator(path);
        return SourceFor(Path.GetDirectoryName(path) ?? path).Array.IsDirectoryIgnored(path);
    }

    /// <summary>The config file that covers a folder's files, or null.</summary>
    public string? FindConfigFile(string directory) => SourceFor(Path.TrimEndingDirectorySeparator(directory)).File;

    private FileConfig Match(string path, bool isNamed, bool isOnPage)
    {
        var source = SourceFor(Path.GetDirectoryName(path) ?? path);
        var match = source.Array.Match(path);
        var entries = source.IsDefault && match.Status == ConfigStatus.Matched
            ? defaultTypes.Extend(match.Entries!, path)
            : match.Entries;
        if (isOnPage && entries is not null && FileKinds.Is(path, FileKinds.Scripts))
            entries = [.. DefaultConfig.ForScriptOnPage(options.AnalysisLevel), .. entries];
        return match.Status == ConfigStatus.Matched || (match.Status == ConfigStatus.Unconfigured && isNamed && source.LintsAnyNamedFile)
            ? new FileConfig(ConfigStatus.Matched, source.Resolve(entries!, [.. editorConfig.Match(path)]))
            : new FileConfig(match.Status, IgnoredBy: match.IgnoredBy);
    }

    private ConfigSource SourceFor(string directory) => sourceByDirectory.GetOrAdd(directory, FindSource);

    private ConfigSource FindSource(string directory)
    {
        if (options.ConfigFile is not null)
        {
            var named = Path.GetFullPath(options.ConfigFile, options.WorkingDirectory);
            if (!files.FileExists(named))
                throw new ConfigException("The config file does not exist.", named);
            return IsEslintrc(named) ? eslintrc.Find(directory, named)! : FlatSource(named, options.WorkingDirectory);
        }
        if (options.IsEslintrc)
            return eslintrc.Find(directory)!;
        if (!options.Lookup)
            return FlatSource(null, options.WorkingDirectory);
        if (FindFlatFile(directory) is { } file && !IsTurnedOff(file))
            return FlatSource(file, Path.GetDirectoryName(file)!);
        if (eslintrc.Find(directory) is { } cascade)
            return cascade;
        var isInside = PathStyle.Current.Relative(options.WorkingDirectory, directory) is not null;
        return FlatSource(null, isInside ? options.WorkingDirectory : Path.GetPathRoot(directory)!);
    }

    private int EslintFor(string? flatFile) => eslintByFlatFile.GetOrAdd(flatFile ?? "", _ =>
        files.EslintFor(Path.GetDirectoryName(flatFile), options.WorkingDirectory, isEslintrc: false));

    /// <summary>ESLint 8 takes a file of any name as an .eslintrc, unless there is a flat config.</summary>
    private bool IsEslintrc(string named) => options.IsEslintrc || EslintrcFiles.IsEslintrc(named)
        || (EslintFor(named) == 8 && FindFlatFile(options.WorkingDirectory) is null
            && scripts.ReadConfig(named) is DataObject);

    /// <summary>ESLint 8 and 9 can be told to pass over a flat config.</summary>
    private bool IsTurnedOff(string flatFile) =>
        EslintFor(flatFile) < Majors.LatestEslint && files.Variable("ESLINT_USE_FLAT_CONFIG") == "false";

    private string? FindFlatFile(string? directory) => directory is null ? null : flatFileByDirectory.GetOrAdd(directory, _ =>
        FlatNames.Select(name => Path.Combine(directory, name)).FirstOrDefault(files.FileExists)
        ?? FindFlatFile(Path.GetDirectoryName(directory)));

    private ConfigSource FlatSource(string? file, string basePath) => flatSources.GetOrAdd((file, basePath), _ => new(() =>
    {
        if (options.Environments.Count > 0)
            throw new ConfigException("--env needs an .eslintrc, or --no-eslintrc. Otherwise use --global.", file);
        var flat = new FlatEntries(basePath, scripts);
        var isDefault = file is null && options.Lookup;
        var hasHints = isDefault && options.AnalysisLevel >= AnalysisLevels.Second;
        var own = new List<ConfigEntry>(file is not null ? flat.Load(file) : isDefault
            ? DefaultConfig.Entries(hasHints) : []);
        if (optionEntries.IgnoreFile() is { } ignoreFile)
            own.Add(ignoreFile);
        if (options.IgnorePatterns.Count > 0)
        {
            var ignores = DataValues.Object(
                ("basePath", new DataString(options.WorkingDirectory)),
                ("ignores", DataValues.Strings(options.IgnorePatterns)));
            own.Add(flat.Read(ignores, "--ignore-pattern", null));
        }
        own.AddRange(optionEntries.Overrides(flat));
        List<ConfigEntry> entries =
        [
            .. flat.Defaults(),
            .. options.BaseConfig.Select(item => flat.Read(item, "the base config", null)),
            .. own.Where(entry => options.Ignore || !entry.IsGlobalIgnore),
        ];
        return new ConfigSource(file, new ConfigArray(basePath, entries, PathStyle.Current), builder.Value, scripts)
        {
            IsDefault = isDefault,
            HasHints = hasHints,
            EslintMajor = isDefault ? Majors.LatestEslint : EslintFor(file),
        };
    })).Value;

    private sealed record Resolution(bool IsNamed, bool IsOnPage, FileConfig Config);
}
