using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Jint.Runtime.Descriptors;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>The globals that Node.js has and Jint lacks, each loaded when first read; and errors for what we do not offer.</summary>
internal static class NodeGlobals
{
    private const PropertyFlag Hidden = PropertyFlag.Configurable | PropertyFlag.Writable;

    public static void Install(ScriptEngine engine)
    {
        var jint = engine.Jint;
        jint.Global.FastSetProperty("global", new PropertyDescriptor(jint.Global, Hidden));
        jint.Advanced.AddLazyGlobal("process", _ => engine.Modules.BuiltIn("node/process"));
        jint.Advanced.AddLazyGlobal("console", _ => engine.Modules.BuiltIn("node/console"));
        jint.Advanced.AddLazyGlobal("fetch", _ => Unsupported(engine, "fetch"));
        Export("node/url", "URL", "URLSearchParams");
        Export("node/buffer", "Buffer", "atob", "btoa");
        Export("node/util", "TextEncoder", "TextDecoder");
        Export("node/perf_hooks", "performance");
        Export("node/timers", "setTimeout", "clearTimeout", "setImmediate", "clearImmediate", "setInterval", "clearInterval");
        Export("runtime/globals", "structuredClone", "queueMicrotask", "WebAssembly");

        void Export(string module, params ReadOnlySpan<string> names)
        {
            foreach (var name in names)
                jint.Advanced.AddLazyGlobal(name, _ => engine.Modules.BuiltIn(module).At(name));
        }
    }

    /// <summary>Gives a module each function of Node's that it does not implement, as one that throws with its name.</summary>
    public static void AddMissingMembers(ScriptEngine engine, string module, ObjectInstance exports)
    {
        foreach (var name in Presets.Find("node/" + module) is null ? [] : Presets.Names("node/" + module))
        {
            if (!exports.HasProperty(name))
                exports.FastSetProperty(name, PropertyDescriptor.CreateLazy(() => Unsupported(engine, $"{module}.{name}")));
        }
    }

    /// <summary>Notes the need too, since packages often catch the error and then quietly do less.</summary>
    /// <param name="engine">The running engine.</param>
    /// <param name="what">What the script needs.</param>
    /// <param name="where">A path or a stack trace, whose first package is the one to name.</param>
    public static JavaScriptException Refuse(ScriptEngine engine, string what, string where)
    {
        var owner = PackageAt(where) is { } package ? $"The package '{package}'" : $"The script {FirstFrame(where).Trim()}";
        var message = $"{owner} needs {what}, which is not available without Node.js. Rules that depend on it may miss problems.";
        engine.Host.AddNotice(message);
        return engine.Error(message, "ERR_NOT_SUPPORTED");
    }

    /// <summary>The package that a path, or a stack trace's first frame outside the built-in modules, belongs to.</summary>
    public static string? PackageAt(string where) => PackageNames.Holding(FirstFrame(where));

    private static string FirstFrame(string stack) =>
        stack.Split('\n').FirstOrDefault(line => line.AsSpan().ContainsAny('/', '\\') && !line.Contains(ScriptValue.BuiltInPrefix, StringComparison.Ordinal)) ?? "";

    private static JsValue Unsupported(ScriptEngine engine, string name) => engine.Modules.BuiltIn("runtime/unsupported").Invoke(name);
}
