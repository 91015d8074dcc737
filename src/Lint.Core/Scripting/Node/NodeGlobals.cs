using Jint.Runtime.Descriptors;

namespace Lint.Scripting;

/// <summary>The globals that Node.js has and Jint lacks, each loaded when first read.</summary>
internal static class NodeGlobals
{
    private const PropertyFlag Hidden = PropertyFlag.Configurable | PropertyFlag.Writable;

    public static void Install(ScriptEngine engine)
    {
        var jint = engine.Jint;
        jint.Global.FastSetProperty("global", new PropertyDescriptor(jint.Global, Hidden));
        jint.Advanced.AddLazyGlobal("process", _ => engine.Modules.BuiltIn("node/process"));
        jint.Advanced.AddLazyGlobal("console", _ => engine.Modules.BuiltIn("node/console"));
        Export("node/url", "URL", "URLSearchParams");
        Export("node/buffer", "Buffer", "atob", "btoa");
        Export("node/util", "TextEncoder", "TextDecoder");
        Export("node/perf_hooks", "performance");
        Export("node/timers", "setTimeout", "clearTimeout", "setImmediate", "clearImmediate", "setInterval", "clearInterval");
        Export("runtime/globals", "structuredClone", "queueMicrotask");

        void Export(string module, params ReadOnlySpan<string> names)
        {
            foreach (var name in names)
                jint.Advanced.AddLazyGlobal(name, _ => engine.Modules.BuiltIn(module).At(name));
        }
    }
}
