using System.Collections.Concurrent;
using Lint.Configuration;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>All the JavaScript of one run. Nothing of Jint is loaded until a script has to run.</summary>
internal sealed class ScriptHost(string workingDirectory, TrackedFileSystem files) : IScriptHost, IDisposable
{
    public static readonly TimeSpan DefaultTimeout = TimeSpan.FromSeconds(20);

    private readonly ConcurrentDictionary<string, bool> notices = new();
    private EnginePool? engines;

    public string WorkingDirectory { get; } = workingDirectory;

    public TrackedFileSystem Files { get; } = files;

    public ModuleResolver Resolver { get; } = new(files);

    /// <summary>Receives what scripts write to <c>console</c>, from any thread.</summary>
    public Action<string>? Log { get; init; }

    /// <summary>How long a config may take to load, and a plugin's rule to check one file.</summary>
    public TimeSpan Timeout { get; init; } = DefaultTimeout;

    public CancellationToken CancellationToken { get; init; }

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

    public RuleDefinition? FindRule(string id, string module, params string[] path) =>
        throw new ConfigException($"Rule '{id}' is written in JavaScript, which this version cannot run.", module);

    public void Dispose() => engines?.Dispose();
}
