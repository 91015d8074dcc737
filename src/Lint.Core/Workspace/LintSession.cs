using Lint.Analysis;
using Lint.Configuration;
using Lint.NodeHost;
using Lint.Scripting;
using Lint.Types;

namespace Lint.Workspace;

/// <summary>The configs, plugins and stored results for one set of options, each loaded once. Thread-safe.</summary>
internal sealed class LintSession : IDisposable
{
    private readonly LintOptions options;
    private FactsCache? facts;
    private ServerCache? server;

    /// <param name="options">With a full working directory.</param>
    /// <param name="host">Records what configs and plugins read.</param>
    public LintSession(LintOptions options, TrackedHost host)
    {
        (this.options, Host) = (options, host);
        var typeOptions = new TypeServiceOptions(options.WorkingDirectory!)
        {
            TypeScriptPath = options.TypeScriptPath,
            Threads = options.Threads,
        };
        Types = new TypeService(typeOptions, new TrackedTypeHost(host));
        var configOptions = new ConfigOptions
        {
            Types = Types,
            WorkingDirectory = options.WorkingDirectory!,
            ConfigFile = options.ConfigFile,
            Lookup = options.ConfigLookup ?? true,
            AnalysisLevel = options.AnalysisLevel ?? AnalysisLevels.Latest,
            Ignore = options.Ignore ?? true,
            IgnorePatterns = options.IgnorePatterns ?? [],
            Extensions = options.Extensions ?? [],
            Rules = options.Rules,
            Globals = options.Globals,
            ParserOptions = options.ParserOptions,
            Parser = options.Parser,
            Plugins = options.Plugins,
            IsEslintrc = options.IsEslintrc,
            Environments = options.Environments,
            IgnoreFile = options.IgnoreFile,
            PluginFolder = options.PluginFolder is { } folder
                ? Path.GetFullPath(folder, options.WorkingDirectory!)
                : null,
            RuleDirectories = options.RuleDirectories ?? [],
            AllowInlineConfig = options.AllowInlineConfig ?? true,
            ReportUnusedDisableDirectives = (Severity?)options.ReportUnusedDisableDirectives,
            ReportUnusedInlineConfigs = options.ReportUnusedInlineConfigs,
            BaseConfig = ReadEntries(options.BaseConfig, nameof(options.BaseConfig)),
            OverrideConfig = ReadEntries(options.OverrideConfig, nameof(options.OverrideConfig)),
        };
        Scripts = new ScriptHost(options.WorkingDirectory!, host) { Timeout = options.PluginTimeout };
        Node = options.PluginHost == PluginHost.Node ? new NodeClient(options.WorkingDirectory!, host, options.PluginTimeout) : null;
        Plugins = Node is null ? Scripts : new NodePlugins(Node, configOptions.AllowInlineConfig);
        StoredConfigs = new StoredConfigs(Node is null ? Scripts : new NodeScripts(Node, Scripts));
        Configs = new ConfigResolver(configOptions, host, StoredConfigs);
        Results = options.Cache == true ? new ResultCache(this, ResultCache.Locate(options)) : null;
        TypeInputs = new TypeInputs(Types, () => host.Caller, Results is null ? null : ResultCache.LocateTypes(options), () => Key);
    }

    public TrackedHost Host { get; }

    public string Key => field ??= OptionsKey.Of(options);

    public ScriptHost Scripts { get; }

    /// <summary>Null unless configs and plugins run on Node.js.</summary>
    public NodeClient? Node { get; }

    public IPluginHost Plugins { get; }

    public TypeService Types { get; }

    public TypeInputs TypeInputs { get; }

    public StoredConfigs StoredConfigs { get; }

    public ConfigResolver Configs { get; }

    /// <summary>Null where results are not kept.</summary>
    public ResultCache? Results { get; }

    /// <summary>A request went on without a config that failed to load, and the next one is to try again.</summary>
    public bool HasFailedConfig { get; set; }

    /// <summary>It must not serve another request.</summary>
    public bool IsSpent => Scripts.IsSpent || HasFailedConfig || Node?.HasFailed == true;

    public FactsCache Facts => LazyInitializer.EnsureInitialized(
        ref facts, () => new FactsCache(Results is null ? null : ResultCache.LocateFacts(options)));

    public ServerCache Server => LazyInitializer.EnsureInitialized(
        ref server, () => new ServerCache(Results is null ? null : ResultCache.LocateServerFacts(options)));

    public ClueCache Clues { get; } = new();

    /// <summary>Says why the session cannot serve the present caller, or gives null if it can.</summary>
    public string? WhyStale(LintOptions wanted)
    {
        if (OptionsKey.Of(wanted) != Key)
            return "an option has changed";
        if (Results?.IsChangedByOthers == true)
            return "the stored results were removed or replaced";
        return Host.FindChanges().FirstOrDefault() is { } changed ? $"'{changed.Name}' has changed" : null;
    }

    /// <param name="requestHost">Tells which files are gone.</param>
    public void SaveCaches(TrackedHost requestHost)
    {
        Results?.Save(requestHost);
        facts?.Save(requestHost);
        server?.Save(requestHost);
        TypeInputs.Save();
    }

    public void Dispose()
    {
        Types.Dispose();
        Scripts.Dispose();
        Node?.Dispose();
    }

    private static List<DataObject> ReadEntries(string? json, string option)
    {
        try
        {
            return json is null ? [] : [.. DataReader.ParseJson(json, allowComments: true).AsList()
                .Select(entry => entry as DataObject ?? throw new ConfigException(
                    $"{option} must be a JSON object or an array of objects."))];
        }
        catch (DataSyntaxException e)
        {
            throw new ConfigException($"{option} is not JSON, at {e.Line}:{e.Column}: {e.Message}");
        }
    }
}
