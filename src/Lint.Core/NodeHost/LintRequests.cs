using Lint.Analysis;
using Lint.Configuration;
using Lint.Rules;
using Lint.Scripting;

namespace Lint.NodeHost;

/// <summary>Puts a resolved config and a text into the form that Child/lint.cjs takes.</summary>
internal static class LintRequests
{
    /// <param name="target">The text.</param>
    /// <param name="rules">Those that ESLint is to run.</param>
    /// <param name="script">How the linter has read the text, or null where ESLint does the whole file.</param>
    public static DataObject For(LintTarget target, IReadOnlyList<ConfiguredRule> rules, LanguageOptions? script) => DataValues.Object(
        ("path", new DataString(target.Path)),
        ("file", new DataString(target.PhysicalPath)),
        ("text", new DataString(target.Text.TextWithBom)),
        ("rules", new DataArray([.. rules.Select(Describe)])),
        ("isWhole", new DataBool(script is null)),
        ("script", script is null ? null : Describe(script, target.Config.LanguageOptions)));

    /// <summary>A process is sent each config once, since plugins key their caches by its objects.</summary>
    public static DataObject WithConfig(DataObject request, ResolvedConfig config, Dictionary<ResolvedConfig, int> sent)
    {
        var isNew = sent.TryAdd(config, sent.Count);
        return request.With("configId", new DataNumber(sent[config])).With("config", isNew ? NodeJson.Encode(EntryFor(config)) : null);
    }

    private static DataObject Describe(ConfiguredRule rule) => DataValues.Object(
        ("id", new DataString(rule.Id)),
        ("severity", new DataNumber((int)rule.Severity)),
        ("options", NodeJson.Encode(new DataArray(rule.Options))),
        ("source", rule.Rule is PluginRule plugin ? NodeJson.Encode(plugin.Definition.Source) : null));

    /// <summary>A script in a page has other globals and another source type than its config says.</summary>
    private static DataObject Describe(LanguageOptions script, LanguageOptions configured) => DataValues.Object(
        ("isTypeScript", new DataBool(script.Parser.TypeScript)),
        ("sourceType", new DataString(script.Parser.SourceType.ToString().ToLowerInvariant())),
        ("globalReturn", new DataBool(script.Parser.GlobalReturn)),
        ("globals", ReferenceEquals(script.Globals, configured.Globals)
            ? null
            : Globals(script.Globals.Where(global => !configured.Globals.ContainsKey(global.Key)))));

    private static DataObject EntryFor(ResolvedConfig config)
    {
        var language = config.RawLanguageOptions;
        if (config.Language is null)
            language = language.With("globals", Globals(config.LanguageOptions.Globals));
        var options = config.LinterOptions;
        var plugins = config.Plugins.Select(plugin => KeyValuePair.Create<string, DataValue>(plugin.Key, plugin.Value));
        var isForeign = config.Language is not null || config.CustomParser is not null;
        return DataValues.Object(
            ("language", config.Language is null ? null : new DataString(config.LanguageName!)),
            ("languageOptions", language),
            ("settings", config.Settings),
            ("plugins", new DataObject(isForeign ? [.. plugins] : [])),
            ("linterOptions", DataValues.Object(
                ("noInlineConfig", new DataBool(options.NoInlineConfig)),
                ("reportUnusedDisableDirectives", new DataNumber((int)options.ReportUnusedDisableDirectives)),
                ("reportUnusedInlineConfigs", options.ReportUnusedInlineConfigs == Severity.Off
                    ? null
                    : new DataNumber((int)options.ReportUnusedInlineConfigs)))));
    }

    private static DataObject Globals(IEnumerable<KeyValuePair<string, GlobalAccess>> globals) => new([
        .. globals.Select(global => KeyValuePair.Create<string, DataValue>(global.Key, new DataString(global.Value.ToString().ToLowerInvariant()))),
    ]);
}
