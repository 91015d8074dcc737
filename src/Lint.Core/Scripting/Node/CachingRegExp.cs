using System.Collections.Concurrent;
using Acornima;
using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Native.RegExp;
using Jint.Runtime;
using Jint.Runtime.Descriptors;
using Jint.Runtime.Interop;

namespace Lint.Scripting;

/// <summary>
/// Takes the place of the global <c>RegExp</c>. Plugins build the same patterns for every node, as V8 makes that cheap,
/// whereas Jint compiles a Unicode pattern anew each time.
/// </summary>
internal sealed class CachingRegExp : Constructor
{
    private const int Capacity = 4096;

    private static readonly ConcurrentDictionary<(string Pattern, string Flags, TimeSpan Timeout), Compiled> Cache =
        new();

    private readonly RegExpConstructor original;
    private readonly ObjectInstance instancePrototype;
    private readonly TimeSpan timeout;

    private CachingRegExp(Engine engine, TimeSpan timeout) : base(engine, "RegExp")
    {
        (original, this.timeout) = (engine.Intrinsics.RegExp, timeout);
        instancePrototype = (ObjectInstance)original["prototype"];
        Prototype = original;
        FastSetProperty("prototype", new PropertyDescriptor(instancePrototype, PropertyFlag.AllForbidden));
        instancePrototype["constructor"] = this;

        // The parts of the last match answer only to the original.
        const string Legacy = "$1 $2 $3 $4 $5 $6 $7 $8 $9 $_ $& $+ $` $' input lastMatch lastParen leftContext rightContext";
        foreach (var name in Legacy.Split(' '))
        {
            var getter = new ClrFunction(engine, name, (_, _) => original[name]);
            FastSetProperty(name, new GetSetPropertyDescriptor(getter, null, enumerable: false, configurable: true));
        }
    }

    public static void Install(ScriptEngine engine) =>
        engine.Jint.Global["RegExp"] = new CachingRegExp(engine.Jint, engine.Host.MatchTimeout);

    /// <summary>Jint's own <c>test</c> is faster, but does not set <c>RegExp.$1</c>.</summary>
    public static void RecordMatchesOfTest(ScriptEngine engine) => ((ObjectInstance)engine.Jint.Intrinsics.RegExp["prototype"])["test"] =
        engine.Method("test", (self, arguments) => !self.InvokeMethod("exec", arguments.At(0)).IsNull());

    public override ObjectInstance Construct(JsValue[] arguments, JsValue newTarget)
    {
        var source = arguments.At(0) as JsRegExp;
        var pattern = source?.Source ?? arguments.At(0).AsText();
        var flags = arguments.At(1).IsUndefined() ? source?.Flags ?? "" : arguments.At(1).AsText();
        if (pattern is null || flags is null || !ReferenceEquals(newTarget, this))
            return original.Construct(arguments, newTarget);

        if (Cache.TryGetValue((pattern, flags, timeout), out var known))
        {
            var copy = new JsRegExp(Engine)
            {
                Prototype = instancePrototype,
                Source = known.Source,
                Flags = flags,
                Value = known.Value,
                ParseResult = known.Result,
            };
            copy.DefineOwnProperty("lastIndex", new PropertyDescriptor(0, PropertyFlag.OnlyWritable));
            return copy;
        }
        var made = (JsRegExp)original.Construct(arguments, original);
        if (Cache.Count >= Capacity)
            Cache.Clear();
        Cache[(pattern, flags, timeout)] = new Compiled(made.Source, made.Value, made.ParseResult);
        return made;
    }

    protected override JsValue Call(JsValue thisObject, JsValue[] arguments) =>
        arguments.At(0) is JsRegExp same && arguments.At(1).IsUndefined() ? same : Construct(arguments, this);

    private sealed record Compiled(string Source, System.Text.RegularExpressions.Regex Value, RegExpParseResult Result);
}
