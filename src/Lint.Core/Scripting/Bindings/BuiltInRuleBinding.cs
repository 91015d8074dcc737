using Jint;
using Jint.Native;
using Jint.Runtime;
using Lint.Configuration;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>
/// The <c>meta</c> and the <c>create</c> of a built-in rule, for plugins that look at one or wrap it.
/// </summary>
internal static class BuiltInRuleBinding
{
    public static JsObject Create(ScriptEngine engine) => engine.Object(
        ("describe", engine.Function(arguments => Describe(engine, arguments.TextAt(0)))),
        ("schema",
            engine.Function(arguments => engine.Values.ToJs(Find(arguments.TextAt(0))?.Schema ?? new DataBool(false)))),
        ("defaultOptions", engine.Function(arguments => DefaultOptions(engine, arguments.TextAt(0)))),
        ("create", engine.Function(arguments =>
            CreateListeners(engine, arguments.TextAt(0), arguments.At(1), arguments.TextAt(2)))));

    private static string? TypeScriptName(string id) =>
        id.StartsWith(TypeScriptRules.Prefix, StringComparison.Ordinal) ? id[TypeScriptRules.Prefix.Length..] : null;

    private static NativeRule? Find(string id) =>
        TypeScriptName(id) is { } name ? TypeScriptRules.Find(name) ?? RetiredRules.Find(name) : BuiltInRules.Find(id);

    private static JsObject Describe(ScriptEngine engine, string id)
    {
        var metadata = Find(id)?.Metadata ?? new RuleMetadata(id, RuleType.Problem, "");
        var docs = engine.Object(
            ("description", metadata.Description),
            ("recommended", metadata.Recommended),
            ("url", metadata.HelpUrl.OrNull()));
        if (TypeScriptName(id) is { } name)
        {
            docs["requiresTypeChecking"] = TypeScriptRules.FindSkipReason(name) == SkipReason.NeedsTypes;
            docs["extendsBaseRule"] = name switch
            {
                "only-throw-error" =>
                "no-throw-literal",
                _ => Presets.HasName("rules/core", name)
            };
        }
        return engine.Object(
            ("type", metadata.Type.ToString()!.ToLowerInvariant()),
            ("docs", docs),
            ("fixable", metadata.Fixable == Fixable.None ? JsValue.Null : metadata.Fixable.ToString().ToLowerInvariant()),
            ("hasSuggestions", metadata.HasSuggestions),
            ("deprecated", metadata.Deprecated));
    }

    private static JsValue DefaultOptions(ScriptEngine engine, string id) =>
        Find(id) is { } rule && Presets.DefaultOptions(rule) is { } defaults
            ? engine.Values.ToJs(new DataArray(defaults))
            : JsValue.Undefined;

    private static JsObject CreateListeners(ScriptEngine engine, string id, JsValue context, string typeScriptMajor)
    {
        var definition = Find(id) ?? throw engine.Error($"The built-in rule '{id}' is not available here.");
        var sourceCode =
            context.At("sourceCode").IsObject() ? context.At("sourceCode") : context.InvokeMethod("getSourceCode");
        try
        {
            if (id == WarningComments.RuleId)
                return WarningComments.CreateListeners(engine, definition, context, sourceCode);
            var majors = new Majors(
                SourceCodeView.Find(engine, sourceCode)?.File.LanguageOptions.EslintMajor ?? Majors.LatestEslint,
                int.TryParse(typeScriptMajor, out var older) ? older : Majors.LatestTypeScript);
            var written = engine.Values.ReadData(context.At("options")).AsList();
            var rule = definition.Read(new RuleOptions(OlderRule.Of(definition, majors)!.Modernize(written)));
            if (definition.Metadata.NeedsTypes || rule.OptionsNeedTypes)
                throw ParserServices.Withhold(engine);
            return new WrappedRule(engine, id, rule, context, sourceCode).CreateListeners();
        }
        catch (RuleOptionException e)
        {
            throw engine.Error($"The built-in rule '{id}' has bad options: {e.Message}");
        }
    }
}
