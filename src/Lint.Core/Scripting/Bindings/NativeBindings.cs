using Jint.Native;
using Jint.Runtime;
using Jint.Runtime.Descriptors;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>What the built-in modules get from <c>require.native(name)</c>.</summary>
internal static class NativeBindings
{
    public static JsValue Create(ScriptEngine engine, string name) => name switch
    {
        "presets" => ForPresets(engine),
        "files" => FileBindings.Create(engine),
        "system" => SystemBindings.Create(engine),
        "eslintrc" => FlatCompatBinding.Create(engine),
        "parser" => ParserBinding.Create(engine),
        "source-code" => SourceCodeBinding.Create(engine),
        "built-in-rules" => BuiltInRuleBinding.Create(engine),
        "linter" => LinterBinding.Create(engine),
        "resolver" => ResolverBinding.Create(engine),
        "bytes" => ByteBindings.Create(engine),
        _ => throw new ArgumentOutOfRangeException(nameof(name), name, null),
    };

    private static JsObject ForPresets(ScriptEngine engine) => engine.Object(
        ("eslintVersion", Presets.EslintVersion),
        ("typeScriptEslintVersion", Presets.TypeScriptEslintVersion),
        ("rules", engine.Function(arguments => engine.Values.ToJs(Presets.Rules(arguments.TextAt(0))))),
        ("names", engine.Function(arguments => engine.Array(Presets.Names(arguments.TextAt(0))))),
        ("globals", engine.Function(arguments => engine.Values.ToJs(Presets.Globals(arguments.TextAt(0))))),
        ("toMinimatch", engine.Function(arguments => GitIgnore.ToMinimatch(arguments.TextAt(0)))),
        ("lazy", engine.Function(arguments => Lazy(engine, arguments.At(0), arguments.At(1)))));

    /// <summary>An object with the given keys, whose values a function makes when they are first read.</summary>
    private static JsObject Lazy(ScriptEngine engine, JsValue keys, JsValue create)
    {
        var result = new JsObject(engine.Jint);
        foreach (var key in keys.Items())
            result.FastSetProperty(key, PropertyDescriptor.CreateLazy(() => create.Invoke(key)));
        return result;
    }
}
