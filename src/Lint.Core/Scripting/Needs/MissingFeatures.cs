using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Jint.Runtime.Descriptors;
using Jint.Runtime.Interop;
using Lint.Configuration;
using Reference = Jint.Runtime.Reference;

namespace Lint.Scripting;

/// <summary>
/// What Node.js has and we lack is absent, so that a script that tests for it does without. One that uses it untested
/// gets an error that names it.
/// </summary>
internal sealed class MissingFeatures(ScriptEngine engine) : IReferenceResolver
{
    public const ReferenceResolverInterests Interests =
        ReferenceResolverInterests.UnresolvableReference | ReferenceResolverInterests.NonCallableCallee;

    /// <summary>
    /// The modules of which a script can do without a part. The others open files, streams or programs.
    /// </summary>
    private static readonly HashSet<string> MadeOfFeatures =
    [
        "assert", "async_hooks", "buffer", "console", "crypto", "diagnostics_channel", "events", "module", "os", "path",
        "perf_hooks", "process", "timers", "url", "util", "v8", "vm",
    ];

    private readonly Dictionary<string, string> lookedFor = new() { ["fetch"] = "fetch" };
    private string? lastLookedFor;

    /// <summary>Whether Node.js has a member, so that an import of it must not fail.</summary>
    public static bool NodeHas(string? module, string member) =>
        module is not null && Presets.Find("node/" + module) is not null && Presets.HasName("node/" + module, member);

    /// <summary>Accounts for the members that our version of one of Node's modules lacks.</summary>
    public void Complete(string module, ObjectInstance exports)
    {
        if (MadeOfFeatures.Contains(module.Split('/')[0]))
            WatchMisses(module, exports);
        else if (Presets.Find("node/" + module) is not null)
            AddRefusingMembers(module, exports);
    }

    public bool TryUnresolvableReference(Engine jint, Reference reference, out JsValue value)
    {
        if (reference.ReferencedName.AsText() is ("WebAssembly" or "fetch") and var name)
            throw engine.Needs.Refuse(name);
        value = JsValue.Undefined;
        return false;
    }

    public bool TryGetCallable(Engine jint, object callee, out JsValue value)
    {
        // Compiled code calls (0, os.uptime)(), which leaves no name.
        var missing = callee is Reference reference
            ? lookedFor.GetValueOrDefault(reference.ReferencedName.AsText() ?? "")
            : lastLookedFor;
        value = missing is null ? JsValue.Undefined : Refusing(missing);
        return missing is not null;
    }

    public bool TryPropertyReference(Engine jint, Reference reference, ref JsValue value) => false;

    public bool CheckCoercible(JsValue value) => false;

    private void WatchMisses(string module, ObjectInstance exports) =>
        engine.Modules.BuiltIn("runtime/interop").InvokeMethod("watchMisses", exports, engine.Procedure(arguments =>
        {
            if (arguments[0].AsText() is { } name && NodeHas(module, name))
                lastLookedFor = lookedFor[name] = $"{module}.{name}";
        }));

    // Every version of Node.js has these, so packages wrap and extend them while loading, without a test.
    private void AddRefusingMembers(string module, ObjectInstance exports)
    {
        foreach (var name in Presets.Names("node/" + module).Where(name => !exports.HasProperty(name)))
            exports.FastSetProperty(name, PropertyDescriptor.CreateLazy(() => Refusing($"{module}.{name}")));
    }

    private JsValue Refusing(string name) => engine.Modules.BuiltIn("runtime/unsupported").Invoke(name);
}
