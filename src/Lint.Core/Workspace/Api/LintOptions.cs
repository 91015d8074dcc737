using Lint.Configuration;
using Lint.Workspace;

namespace Lint;

/// <summary>
/// How a <see cref="Linter"/> works. An option left null takes its value from <c>eslintCliOptions</c> in the working
/// directory's package.json, or else its default. Paths are relative to <see cref="WorkingDirectory"/>.
/// </summary>
public sealed record LintOptions
{
    /// <summary>Where relative paths start. By default the process's current directory.</summary>
    public string? WorkingDirectory { get; init; }

    /// <summary>The one config for all files, in place of the one found above each file.</summary>
    public string? ConfigFile { get; init; }

    /// <summary>False uses neither a config found on disk nor the default one.</summary>
    public bool? ConfigLookup { get; init; }

    /// <summary>Flat config entries that come before the config file's, as a JSON object or array.</summary>
    public string? BaseConfig { get; init; }

    /// <summary>Flat config entries that come after the config file's, as a JSON object or array.</summary>
    public string? OverrideConfig { get; init; }

    /// <summary>False also lints the files that the config ignores.</summary>
    public bool? Ignore { get; init; }

    /// <summary>More files to ignore, as in a config's <c>ignores</c>.</summary>
    public IReadOnlyList<string>? IgnorePatterns { get; init; }

    /// <summary>More extensions to lint in folders.</summary>
    public IReadOnlyList<string>? Extensions { get; init; }

    /// <summary>Folders with a rule in each file.</summary>
    public IReadOnlyList<string>? RuleDirectories { get; init; }

    /// <summary>False ignores every comment that speaks to the linter.</summary>
    public bool? AllowInlineConfig { get; init; }

    /// <summary>False ignores <c>/* eslint-ignore-file */</c>.</summary>
    public bool? AllowIgnoreFile { get; init; }

    /// <summary>Overrides the config's severity for <c>eslint-disable</c> comments that silence nothing.</summary>
    public LintSeverity? ReportUnusedDisableDirectives { get; init; }

    /// <summary>False gives no result, rather than a warning, for a named file that is ignored.</summary>
    [PerRun]
    public bool? WarnIgnored { get; init; }

    /// <summary>False accepts a path or a pattern that leads to no file to lint.</summary>
    [PerRun]
    public bool? ErrorOnUnmatchedPattern { get; init; }

    /// <summary>
    /// Lints scripts in markup and shares globals across pages. By default on only where there is no ESLint config.
    /// </summary>
    public bool? AspNet { get; init; }

    /// <summary>
    /// Pins the defaults: 1, or 2, where matters of taste are <see cref="LintResult.Hints"/>. By default the latest.
    /// </summary>
    public int? AnalysisLevel { get; init; }

    /// <summary>
    /// Which fixes go into <see cref="LintResult.Output"/>. Only <see cref="Linter.ApplyFixesAsync"/> writes files.
    /// </summary>
    [PerRun]
    public FixTypes Fix { get; init; }

    /// <summary>The most threads to use. By default one for each processor.</summary>
    [PerRun]
    public int? Concurrency { get; init; }

    /// <summary>
    /// The processor time that a config may take to load, and a plugin's rule to check one file. By default 30 seconds,
    /// and more for a long file.
    /// </summary>
    public TimeSpan? PluginTimeout { get; init; }

    /// <summary>What runs configs and plugins. By default the built-in engine.</summary>
    public PluginHost? PluginHost { get; init; }

    /// <summary>TypeScript's native <c>tsc</c> program, for the rules that need types.</summary>
    public string? TypeScriptPath { get; init; }

    /// <summary>Receives what configs and plugins write to <c>console</c>, from any thread.</summary>
    [PerRun]
    public Action<string>? Log { get; init; }

    internal DataObject Rules { get; init; } = DataObject.Empty;

    internal IReadOnlyList<string> Globals { get; init; } = [];

    internal string? Parser { get; init; }

    internal DataObject ParserOptions { get; init; } = DataObject.Empty;

    internal IReadOnlyList<string> Plugins { get; init; } = [];

    /// <inheritdoc cref="ConfigOptions.IsEslintrc"/>
    internal bool IsEslintrc { get; init; }

    internal IReadOnlyList<string> Environments { get; init; } = [];

    internal string? IgnoreFile { get; init; }

    internal string? PluginFolder { get; init; }

    internal Severity? ReportUnusedInlineConfigs { get; init; }

    internal bool? Cache { get; init; }

    /// <summary>A file, or a folder for one.</summary>
    internal string? CacheLocation { get; init; }

    /// <summary>Compares every file's content, even where its size and time are unchanged.</summary>
    [PerRun]
    internal bool? CacheByContent { get; init; }

    [PerRun]
    internal bool? Stats { get; init; }

    /// <inheritdoc cref="Analysis.AnalysisOptions.Quiet"/>
    [PerRun]
    internal bool Quiet { get; init; }

    /// <inheritdoc cref="Analysis.AnalysisOptions.SkipWarnings"/>
    internal bool SkipWarnings { get; init; }

    /// <summary>The project's folder, where a build knows it.</summary>
    internal string? ProjectDirectory { get; init; }

    /// <summary>Where a JavaScript project's build script writes.</summary>
    internal string? OutputDirectory { get; init; }

    /// <summary>Where the project's own properties send the TypeScript compiler's output.</summary>
    internal string? TypeScriptOutDir { get; init; }

    internal string? TypeScriptOutFile { get; init; }

    /// <summary>Warnings of a later level fail no run, so that an upgrade does not.</summary>
    internal int AcceptedLevel => AnalysisLevel ?? AnalysisLevels.First;

    internal int Threads => Math.Min(Concurrency ?? int.MaxValue, Environment.ProcessorCount);
}
