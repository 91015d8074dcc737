using System.Collections.Concurrent;
using Lint.Analysis;
using Lint.Configuration;
using Lint.Inputs;
using Lint.Scripting;
using Lint.Types;

namespace Lint.Workspace;

/// <summary>The configs and plugins for one set of options, each loaded once. Thread-safe.</summary>
internal sealed class LintSession : IDisposable
{
    private readonly ConcurrentDictionary<string, InputStamp> stamps = new();
    private readonly DateTime started = DateTime.UtcNow;
    private FactsCache? facts;

    /// <param name="options">With a full working directory.</param>
    /// <param name="owner">Marks the results.</param>
    /// <param name="files">For a caller that needs to know what was read even if the options are broken.</param>
    public LintSession(LintOptions options, object owner, TrackedFileSystem? files = null)
    {
        Owner = owner;
        Files = files ?? new TrackedFileSystem();
        Options = options = PackageOptions.Apply(options, Files);
        var typeOptions = new TypeServiceOptions(WorkingDirectory)
        {
            TypeScriptPath = options.TypeScriptPath,
            Threads = Threads,
            Trace = options.Trace,
        };
        Types = new TypeService(typeOptions, new TrackedTypeHost(Files));
        ConfigOptions = new ConfigOptions
        {
            Types = Types,
            WorkingDirectory = WorkingDirectory,
            ConfigFile = options.ConfigFile,
            Lookup = options.ConfigLookup ?? true,
            Ignore = options.Ignore ?? true,
            IgnorePatterns = options.IgnorePatterns ?? [],
            Extensions = options.Extensions ?? [],
            Rules = options.Rules,
            Globals = options.Globals,
            ParserOptions = options.ParserOptions,
            Parser = options.Parser,
            Plugins = options.Plugins,
            RuleDirectories = options.RuleDirectories ?? [],
            AllowInlineConfig = options.AllowInlineConfig ?? true,
            ReportUnusedDisableDirectives = (Severity?)options.ReportUnusedDisableDirectives,
            ReportUnusedInlineConfigs = options.ReportUnusedInlineConfigs,
            BaseConfig = ReadEntries(options.BaseConfig, nameof(options.BaseConfig)),
            OverrideConfig = ReadEntries(options.OverrideConfig, nameof(options.OverrideConfig)),
        };
        AnalysisOptions = new AnalysisOptions
        {
            AllowInlineConfig = options.AllowInlineConfig ?? true,
            AllowIgnoreFile = options.AllowIgnoreFile ?? true,
            Fix = options.Fix,
            KeepsFinding = options.KeepsFinding,
            Quiet = options.Quiet,
            SkipWarnings = options.SkipWarnings,
            Stats = options.Stats ?? false,
        };
        Scripts = new ScriptHost(WorkingDirectory, Files)
        {
            Log = options.Log,
            Timeout = options.PluginTimeout ?? ScriptHost.DefaultTimeout,
            SessionMode = !options.IsSingleRun ? ScriptHost.PersistentMode : options.Fix == FixTypes.None ? "single" : "single-with-fixer",
        };
        StoredConfigs = new StoredConfigs(Scripts);
        Configs = new ConfigResolver(ConfigOptions, Files, StoredConfigs);
        FileLinter = new FileLinter(AnalysisOptions, Configs, Scripts, Types);
    }

    public LintOptions Options { get; }

    public ConfigOptions ConfigOptions { get; }

    public AnalysisOptions AnalysisOptions { get; }

    public object Owner { get; }

    public string WorkingDirectory => Options.WorkingDirectory!;

    public int Threads => Math.Min(Options.Concurrency ?? int.MaxValue, Environment.ProcessorCount);

    public TrackedFileSystem Files { get; }

    public ScriptHost Scripts { get; }

    public TypeService Types { get; }

    public StoredConfigs StoredConfigs { get; }

    public ConfigResolver Configs { get; }

    public FileLinter FileLinter { get; }

    public FactsCache Facts => LazyInitializer.EnsureInitialized(ref facts, () => new FactsCache(Options.Cache == true ? ResultCache.LocateFacts(Options) : null));

    public void SaveFacts() => facts?.Save(Options.Log);

    /// <summary>All that configs and plugins have read so far.</summary>
    public List<InputStamp> Dependencies() => ConfigStamps.Of(Files, started, stamps);

    public bool IsCurrent() => Dependencies().TrueForAll(stamp => stamp.IsCurrent());

    public void Dispose()
    {
        Types.Dispose();
        Scripts.Dispose();
    }

    private static List<DataObject> ReadEntries(string? json, string option)
    {
        try
        {
            return json is null ? [] : [.. DataReader.ParseJson(json, allowComments: true).AsList()
                .Select(entry => entry as DataObject ?? throw new ConfigException($"{option} must be a JSON object or an array of objects."))];
        }
        catch (DataSyntaxException e)
        {
            throw new ConfigException($"{option} is not JSON, at {e.Line}:{e.Column}: {e.Message}");
        }
    }
}
