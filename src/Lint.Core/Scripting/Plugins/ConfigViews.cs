using System.Runtime.CompilerServices;
using Jint.Native;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>
/// Resolved configs as one engine's rules and parsers see them. Files share them, as plugins key their caches by these
/// objects.
/// </summary>
internal sealed class ConfigViews(ScriptEngine engine)
{
    private readonly Dictionary<ResolvedConfig, JsValue> configs = new(ReferenceEqualityComparer.Instance);
    private readonly ConditionalWeakTable<PluginRule, Tuple<JsValue, JsValue>> rules = [];

    /// <summary>The part of a rule's context that does not depend on the file.</summary>
    public JsValue Of(ResolvedConfig config)
    {
        if (configs.TryGetValue(config, out var known))
            return known;
        var parser = config.RawLanguageOptions["parser"] as ScriptValue;
        var isEslintrc = config.IsEslintrc;
        return configs[config] = engine.Modules.BuiltIn("eslint/context").InvokeMethod("forConfig", engine.Object(
            ("languageOptions", engine.Values.ToJs(config.RawLanguageOptions)),
            ("language", engine.Values.ToJs(config.Language)),
            ("ecmaVersion", config.LanguageOptions.Parser.EcmaVersion),
            ("settings", engine.Values.ToJs(config.Settings)),
            ("isEslintrc", isEslintrc),
            ("parserPath", isEslintrc && (parser ?? ScriptValue.Espree) is { Path: [] } loaded ? loaded.Module : JsValue.Undefined),
            ("readMode", engine.Function(_ => engine.Host.TellSessionMode()))));
    }

    public (JsValue Rule, JsValue Options) Of(PluginRule rule) => rules.GetValue(rule, _ =>
        Tuple.Create(engine.Load(rule.Definition.Source), engine.Values.ToJs(new DataArray(rule.Options)))).ToValueTuple();
}
