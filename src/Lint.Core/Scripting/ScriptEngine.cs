using System.Globalization;
using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Jint.Runtime.Interop;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>One Jint engine, set up to look like Node.js. One thread uses it at a time.</summary>
internal sealed class ScriptEngine : IDisposable
{
    public ScriptEngine(ScriptHost host, ModuleSources sources)
    {
        Host = host;
        Limits = new ScriptLimits(host, () => Stack);
        Modules = new ModuleLoader(this, sources);
        Values = new ConfigValues(this);
        Configs = new ConfigViews(this);
        Needs = new NeedTracker(this);
        Missing = new MissingFeatures(this);
        Jint = new Engine(options =>
        {
            options.Constraints.StackOverflowGuard = true;
            options.Constraints.RegexTimeout = host.MatchTimeout;
            options.Constraints.Constraints.Add(Limits);
            options.Culture = CultureInfo.InvariantCulture;
            options.RetainFunctionSourceText = true;
            options.Json.MaxParseDepth = 2000;
            options.SetReferencesResolver(Missing, MissingFeatures.Interests);

            // A thread that waits spends no time, so no limit would end it.
            options.AgentCanSuspend = false;
            options.EnableModules(Modules);
            options.UseHostFactory(_ => new ImportMetaHost(this));
        });
        NodeGlobals.Install(this);
        CachingRegExp.Install(this);
        StackTraces.Install(this);
        V8Sort.Install(this);
    }

    public Engine Jint { get; }

    public ScriptHost Host { get; }

    public ScriptLimits Limits { get; }

    public ModuleLoader Modules { get; }

    public ConfigValues Values { get; }

    public ConfigViews Configs { get; }

    public NeedTracker Needs { get; }

    public MissingFeatures Missing { get; }

    /// <summary>The symbol under which an object keeps its native state.</summary>
    public JsValue StateKey => field ??= Jint.Global["Symbol"].Invoke("native");

    public string Stack => Jint.Advanced.StackTrace;

    /// <summary>The innermost running file that is not a built-in module.</summary>
    public string? RunningFile => ScriptFailure.FileIn(this, Stack);

    public JsArray Array(IEnumerable<JsValue> items) => new(Jint, items.ToArray());

    public JsArray Array(IEnumerable<string> items) => Array(items.Select(item => (JsValue)item));

    public JsObject Object(params ReadOnlySpan<(string Name, JsValue Value)> properties)
    {
        var entries = new KeyValuePair<string, JsValue>[properties.Length];
        for (var i = 0; i < entries.Length; i++)
            entries[i] = new(properties[i].Name, properties[i].Value);
        return JsObject.CreateFromEntries(Jint, entries.AsSpan());
    }

    public ClrFunction Function(Func<JsValue[], JsValue> body) => new(Jint, "", (_, arguments) => body(arguments));

    public ClrFunction Method(string name, Func<JsValue, JsValue[], JsValue> body) => new(Jint, name, body);

    public ClrFunction Procedure(Action<JsValue[]> body) => Function(arguments =>
    {
        body(arguments);
        return JsValue.Undefined;
    });

    /// <summary>An error that scripts can catch, with Node's <c>code</c> if it has one.</summary>
    public JavaScriptException Error(string message, string? code = null, string type = "Error")
    {
        var error = Jint.Construct(Jint.Global[type], message);
        if (code is not null)
            error["code"] = code;
        return new JavaScriptException(error);
    }

    /// <summary>
    /// This engine's copy of a plugin's part. Loading the config for it has its own time limit, apart from the file's.
    /// </summary>
    public JsValue Load(ScriptValue value) => Limits.Uncounted(() =>
    {
        using var limits = Limits.Begin();
        return Values.Get(value);
    });

    public TextSpan ReadRange(JsValue range) =>
        range is ObjectInstance pair && pair.Get(0) is var start && pair.Get(1) is var end
        && start.IsNumber() && end.IsNumber()
            ? new TextSpan(start.ToInt(), end.ToInt())
            : throw Error("Expected a node, a token or a fix with a range of two numbers.", type: "TypeError");

    /// <summary>Runs promise jobs and timers until a promise settles. Any other value is its own result.</summary>
    public JsValue Await(JsValue value)
    {
        if (value is not ObjectInstance promise || !promise["then"].IsCallable())
            return value;
        JsValue? result = null, error = null;
        promise.InvokeMethod("then", Procedure(arguments => result = arguments.At(0)), Procedure(arguments => error = arguments.At(0)));
        do
            Jint.Advanced.ProcessTasks();
        while (result is null && error is null && Modules.BuiltIn("node/timers").InvokeMethod("runNext").IsTruthy());
        return result ?? throw (error is null ? Error("The script waits for a promise that never settles.") : new JavaScriptException(error));
    }

    public void Dispose() => Jint.Dispose();
}
