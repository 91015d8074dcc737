using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Jint.Runtime.Descriptors;

namespace Lint.Scripting;

/// <summary>
/// V8's <c>error.stack</c>, which starts with the message, and the hooks with which packages find the file that called
/// them.
/// </summary>
internal static class StackTraces
{
    public static void Install(ScriptEngine engine)
    {
        var error = engine.Jint.Intrinsics.Error;
        var prototype = (ObjectInstance)error["prototype"];
        var own = prototype.GetOwnProperty("stack");
        error["stackTraceLimit"] = 10;
        error["captureStackTrace"] = engine.Procedure(arguments =>
            (arguments.At(0) as ObjectInstance)?.DefineHidden("stack", Format(engine, arguments.At(0), engine.Stack, arguments.At(1))));
        prototype.FastSetProperty("stack", new GetSetPropertyDescriptor(
            engine.Method("stack", (self, _) => own.Get!.Call(self, []).AsText() is { } frames
                ? Format(engine, self, frames, JsValue.Undefined)
                : JsValue.Undefined),
            engine.Method("stack", (self, arguments) =>
            {
                (self as ObjectInstance)?.DefineHidden("stack", arguments.At(0));
                return JsValue.Undefined;
            }),
            enumerable: false,
            configurable: true));
    }

    /// <param name="hidden">A function whose frame, and those above it, are left out.</param>
    private static JsValue Format(ScriptEngine engine, JsValue error, string frames, JsValue hidden) =>
        engine.Jint.Intrinsics.Error["prepareStackTrace"].IsCallable() || hidden.IsCallable()
            ? engine.Modules.BuiltIn("runtime/stack").Invoke(error, frames, hidden)
            : $"{error.At("name").AsText() ?? "Error"}: {error.At("message").AsText()}\n{frames}";
}
