using Lint.Types;

namespace Lint.Configuration;

/// <summary>
/// What the command line, the build or the API adds to the config files. Paths are relative to the working directory.
/// </summary>
internal sealed record ConfigOptions
{
    /// <summary>An absolute path.</summary>
    public required string WorkingDirectory { get; init; }

    /// <summary>Says whether the rules that need types can run.</summary>
    public TypeService? Types { get; init; }

    /// <summary><c>-c</c>: the one config for all files.</summary>
    public string? ConfigFile { get; init; }

    /// <summary>False for <c>--no-config-lookup</c>, which also leaves out the default config.</summary>
    public bool Lookup { get; init; } = true;

    public int AnalysisLevel { get; init; } = AnalysisLevels.Latest;

    /// <summary>False for <c>--no-ignore</c>.</summary>
    public bool Ignore { get; init; } = true;

    public IReadOnlyList<string> IgnorePatterns { get; init; } = [];

    /// <summary><c>--ext</c>, with or without the dot.</summary>
    public IReadOnlyList<string> Extensions { get; init; } = [];

    /// <summary><c>--rule</c>, each read with <see cref="DataReader.ParseLooseObject"/>.</summary>
    public DataObject Rules { get; init; } = DataObject.Empty;

    /// <summary><c>--global</c>: <c>name</c>, or <c>name:true</c> for a writable one.</summary>
    public IReadOnlyList<string> Globals { get; init; } = [];

    public DataObject ParserOptions { get; init; } = DataObject.Empty;

    /// <summary><c>--parser</c>: a module.</summary>
    public string? Parser { get; init; }

    /// <summary><c>--plugin</c>: names, with or without <c>eslint-plugin-</c>.</summary>
    public IReadOnlyList<string> Plugins { get; init; } = [];

    /// <summary><c>--no-eslintrc</c>: the config is of ESLint 8's kind, even where there is no file.</summary>
    public bool IsEslintrc { get; init; }

    /// <summary><c>--env</c>.</summary>
    public IReadOnlyList<string> Environments { get; init; } = [];

    /// <summary><c>--ignore-path</c>.</summary>
    public string? IgnoreFile { get; init; }

    /// <summary><c>--resolve-plugins-relative-to</c>, as an absolute path.</summary>
    public string? PluginFolder { get; init; }

    /// <summary><c>--rulesdir</c>: folders with a rule in each file.</summary>
    public IReadOnlyList<string> RuleDirectories { get; init; } = [];

    /// <summary>
    /// <c>--no-inline-config</c>. Unlike the config's <c>noInlineConfig</c> it is not the resolver's to apply.
    /// </summary>
    public bool AllowInlineConfig { get; init; } = true;

    public Severity? ReportUnusedDisableDirectives { get; init; }

    public Severity? ReportUnusedInlineConfigs { get; init; }

    /// <summary>Flat config entries that come before those of the config file.</summary>
    public IReadOnlyList<DataObject> BaseConfig { get; init; } = [];

    /// <summary>Flat config entries that come after those of the config file.</summary>
    public IReadOnlyList<DataObject> OverrideConfig { get; init; } = [];
}
