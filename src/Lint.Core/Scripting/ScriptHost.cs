using System.Collections.Concurrent;
using Lint.Analysis;
using Lint.Configuration;
using Lint.Rules;
using Lint.Types;

namespace Lint.Scripting;

/// <summary>All the JavaScript of one session. Nothing of Jint is loaded until a script has to run.</summary>
internal sealed class ScriptHost(string workingDirectory, TrackedHost files) : IScriptHost, IPluginHost, IDisposable
{
    private static readonly TimeSpan SlowPlugins = TimeSpan.FromSeconds(10);

    private readonly ConcurrentDictionary<(string Id, ScriptValue Source, bool NeedsSchema), RuleDefinition?> rules =
        new();
    private EnginePool? engines;
    private long workTicks;
    private volatile bool isSpent;

    public string WorkingDirectory { get; } = workingDirectory;

    public TrackedHost Files { get; } = files;

    public ModuleResolver Resolver { get; } = new(new PackageManifests(files));

    /// <inheritdoc cref="LintOptions.PluginTimeout"/>
    public TimeSpan? Timeout { get; init; }

    /// <summary>The wall time for one match of a regular expression, which cannot be watched from outside.</summary>
    public TimeSpan MatchTimeout => new TimeAccount(Timeout, characters: 0).Limit;

    /// <summary>
    /// The scripts must not serve another request: one has passed a limit, or was told that there would be none.
    /// </summary>
    public bool IsSpent => isSpent;

    /// <summary>The files that the present run has still to do.</summary>
    public int Backlog { get; set; }

    public UnmetNeeds Needs { get; } = new();

    /// <summary>The tsconfig files as plugins see them, so that the results depend on those that were read.</summary>
    public TsconfigFinder Tsconfigs => field ??= new TsconfigFinder(WorkingDirectory, new TrackedTypeHost(Files));

    public EnginePool Engines => LazyInitializer.EnsureInitialized(ref engines, () => new EnginePool(this));

    public void NoteWork(TimeSpan time) => Interlocked.Add(ref workTicks, time.Ticks);

    /// <summary>Says, if plugins have taken long since the last call, that Node.js would be faster.</summary>
    public void AdviseIfSlow()
    {
        var time = TimeSpan.FromTicks(Interlocked.Exchange(ref workTicks, 0));
        if (time > SlowPlugins)
        {
            Files.Caller.Log?.Invoke($"Plugins took {time.TotalSeconds:0} s on the built-in interpreter. "
                + $"{SkippedRule.NodeAdvice} That is usually several times faster.");
        }
    }

    public void NoteLimit()
    {
        isSpent = true;
        Files.Caller.LimitReached?.Invoke();
    }

    /// <summary>
    /// Answers a script that reads <c>session.mode</c>. One that hears of a single run may rely on it.
    /// </summary>
    public string TellSessionMode()
    {
        var mode = Files.Caller.Mode;
        if (mode == SessionMode.Persistent)
            return "persistent";
        isSpent = true;
        return mode == SessionMode.Single ? "single" : "single-with-fixer";
    }

    public string? ResolveModule(string specifier, string fromFile) => Resolver.TryResolve(specifier, fromFile);

    public ScriptValue? Find(string module, params string[] path) => ScriptValue.FindBuiltIn(module, path)
        ?? Engines.Configure(module, engine => engine.Values.Find(module, path));

    public DataValue? ReadConfig(string module, params string[] path) =>
        (path.Length == 0 ? new PlainModules(Resolver).TryRead(module) : null) ?? Run(module, path);

    public bool AreSame(ScriptValue first, ScriptValue second) =>
        Engines.Configure(second.Module, engine => ReferenceEquals(engine.Values.Get(first), engine.Values.Get(second)));

    public bool Matches(ScriptValue matcher, string path) =>
        Engines.Configure(matcher.Module, engine => engine.Values.Get(matcher).Invoke(path).IsTruthy());

    public RuleDefinition? FindRule(string id, ScriptValue source, bool needsSchema) => rules.GetOrAdd(
        (id, source, needsSchema),
        _ => Engines.Configure(source.Module, engine => PluginRuleDefinition.Find(engine, id, source, needsSchema)));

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
        var views = new SyntaxViews(lease.Engine, file.Tree)
        {
            HasOlderShapes = file.Tree.Options.TypeScript
                && target.Config.Plugins.Values.Any(plugin => plugin.TypeScriptMajor < Majors.LatestTypeScript),
        };
        if (target.Config.LanguageOptions.EslintMajor < Majors.LatestEslint)
            views.NarrowProgram();
        EstreeWalk.Run(new SourceCodeView(views, file, null), target, pass);
    }

    public void Dispose() => engines?.Dispose();

    private DataValue? Run(string module, string[] path) =>
        Engines.Configure(module, engine => engine.Values.ReadConfig(module, path));
}
