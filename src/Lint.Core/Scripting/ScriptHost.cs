using System.Collections.Concurrent;
using Lint.Analysis;
using Lint.Configuration;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>All the JavaScript of one run. Nothing of Jint is loaded until a script has to run.</summary>
internal sealed class ScriptHost(string workingDirectory, TrackedFileSystem files) : IScriptHost, IPluginHost, IDisposable
{
    public const string PersistentMode = "persistent";

    public static readonly TimeSpan DefaultTimeout = TimeSpan.FromSeconds(20);

    /// <summary>Stops the scripts that the calling flow starts, on any thread. One host may serve several runs at once.</summary>
    public static readonly AsyncLocal<CancellationToken> Cancellation = new();

    private readonly ConcurrentDictionary<string, bool> notices = new();
    private readonly ConcurrentDictionary<(string Id, ScriptValue Source, bool NeedsSchema), RuleDefinition?> rules = new();
    private EnginePool? engines;

    public string WorkingDirectory { get; } = workingDirectory;

    public TrackedFileSystem Files { get; } = files;

    public ModuleResolver Resolver { get; } = new(new PackageManifests(files));

    /// <summary>Receives what scripts write to <c>console</c>, from any thread.</summary>
    public Action<string>? Log { get; init; }

    /// <summary>How long a config may take to load, and a plugin's rule to check one file.</summary>
    public TimeSpan Timeout { get; init; } = DefaultTimeout;

    /// <summary>The kind of run, for parsers and rules: <c>single</c>, <c>single-with-fixer</c> or <c>persistent</c>.</summary>
    public string SessionMode { get; init; } = PersistentMode;

    /// <summary>What scripts wanted and could not have, even if they caught the error. A run reports each as a warning.</summary>
    public IReadOnlyList<string> Notices => [.. notices.Keys.Order(StringComparer.Ordinal)];

    public EnginePool Engines => LazyInitializer.EnsureInitialized(ref engines, () => new EnginePool(this));

    public void AddNotice(string message) => notices[message] = true;

    public string? ResolveModule(string specifier, string fromFile) => Resolver.TryResolve(specifier, fromFile);

    public ScriptValue? Find(string module, params string[] path) => ScriptValue.FindBuiltIn(module, path)
        ?? Engines.Configure(module, engine => engine.Values.Find(module, path));

    public DataValue? ReadConfig(string module, params string[] path) => Engines.Configure(module, engine => engine.Values.ReadConfig(module, path));

    public bool AreSame(ScriptValue first, ScriptValue second) =>
        Engines.Configure(second.Module, engine => ReferenceEquals(engine.Values.Get(first), engine.Values.Get(second)));

    public bool Matches(ScriptValue matcher, string path) => Engines.Configure(matcher.Module, engine => engine.Values.Get(matcher).Invoke(path).IsTruthy());

    public RuleDefinition? FindRule(string id, ScriptValue source, bool needsSchema) =>
        rules.GetOrAdd((id, source, needsSchema), _ => Engines.Configure(source.Module, engine => PluginRuleDefinition.Find(engine, id, source, needsSchema)));

    public IDisposable Hold() => Engines.Rent();

    public ParsedFile Parse(LintTarget target)
    {
        using var lease = Engines.Rent();
        return target.Config.Language is null ? CustomParsedFile.Parse(lease.Engine, target) : LanguageFile.Parse(lease.Engine, target);
    }

    public IProcessor ProcessorFor(LintTarget target)
    {
        using var lease = Engines.Rent();
        return new ProcessorRun(lease.Engine, target);
    }

    public void RunRules(LintTarget target, SourceFile file, RulePass pass)
    {
        using var lease = Engines.Rent();
        var views = new SyntaxViews(lease.Engine, file.Tree);
        if (target.Config.IsEslintrc)
            views.NarrowProgram();
        EstreeWalk.Run(new SourceCodeView(views, file, null), target, pass);
    }

    public void Dispose() => engines?.Dispose();
}
