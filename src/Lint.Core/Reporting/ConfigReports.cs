using Lint.Configuration;
using static Lint.Configuration.DataValues;

namespace Lint.Reporting;

/// <summary>What <c>--print-config</c> and <c>--explain-config</c> show.</summary>
internal static class ConfigReports
{
    /// <summary>In the shape that ESLint 10 prints, or ESLint 8 for an .eslintrc.</summary>
    public static string Print(ResolvedConfig? config) =>
        config is null ? "undefined" : (config.IsEslintrc ? AsEslintrc(config) : AsFlat(config)).ToJson(indent: 2);

    public static IEnumerable<string> Explain(string path, FileConfig file, string workingDirectory)
    {
        var name = Path.GetRelativePath(workingDirectory, path);
        if (file.Config is not { } config)
        {
            yield return file switch
            {
                { IgnoredBy: var (entry, pattern) } =>
                    $"{name} is ignored by the pattern '{pattern.Text}' in {Describe(entry)}.",
                { Status: ConfigStatus.External } => $"{name} is not linted: it is outside the config's base path.",
                _ => $"{name} is not linted: no config entry has it in 'files'.",
            };
            yield break;
        }

        yield return $"{name} is covered by:";
        foreach (var entry in config.Entries.Where(entry => entry.File is not null || entry.Data.ObjectAt("rules").Properties.Count > 0))
            yield return $"  {Describe(entry)}";
        foreach (var rule in config.Rules.OrderBy(rule => rule.Id, StringComparer.Ordinal))
        {
            var skipped = config.SkippedRules.FirstOrDefault(other => other.Id == rule.Id)?.Reason;
            yield return "";
            yield return $"{rule.Id}: {rule.Severity.ToData().Value}{(rule.Options.Count > 0 ? " " + new DataArray(rule.Options).ToJson() : "")}"
                + rule.Hints switch
                {
                    HintPolicy.All =>
                    " (as hints)",
                    HintPolicy.Taste => " (matters of taste as hints)",
                    _ => ""
                }
                + skipped switch
                {
                    null => "",
                    SkipReason.NeedsTypes => " (skipped: it needs type information)",
                    _ => " (skipped: it is not available here)",
                };
            foreach (var entry in config.Entries)
            {
                if (entry.Data.ObjectAt("rules")[rule.Id] is { } setting)
                    yield return $"  {setting.ToJson()} from {Describe(entry)}";
            }
        }

        string Describe(ConfigEntry entry) => entry.File is null ? entry.Name
            : Path.GetRelativePath(workingDirectory, entry.File) is var relative && entry.Name == Path.GetFileName(entry.File) ? relative
            : $"{entry.Name} ({relative})";
    }

    private static DataObject AsFlat(ResolvedConfig config)
    {
        var linter = config.LinterOptions;
        var language = config.Language is not null ? config.RawLanguageOptions : (DataObject)Merge(
            Object(
                ("sourceType", new DataString("module")),
                ("ecmaVersion", DataNull.Instance),
                ("parser", ScriptValue.Espree),
                ("parserOptions", DataObject.Empty)),
            config.RawLanguageOptions.With("ecmaVersion", new DataNumber(config.LanguageOptions.Parser.EcmaVersion)));
        if (ScriptValue.Espree.Equals(language["parser"]))
            language = language.With("parserOptions", language.ObjectAt("parserOptions").With("sourceType", language["sourceType"]));
        return Object(
            ("linterOptions", Object(
                ("reportUnusedDisableDirectives", new DataNumber((int)linter.ReportUnusedDisableDirectives)),
                ("noInlineConfig", linter.NoInlineConfig ? new DataBool(true) : null),
                ("reportUnusedInlineConfigs", linter.ReportUnusedInlineConfigs == Severity.Off
                    ? null
                    : new DataNumber((int)linter.ReportUnusedInlineConfigs)))),
            ("rules", Rules(config, rule =>
            [
                new DataNumber((int)rule.Severity),
                .. (rule.Rule as ScriptedRule)?.Options ?? MergeOptions(Presets.DefaultOptions(rule.Id), rule.Options),
            ])),
            ("settings", config.Settings.Properties.Count > 0 ? config.Settings : null),
            ("plugins", Strings(config.Plugins
                .Select(plugin => plugin.Value.Name is { } name ? $"{plugin.Key}:{name}" : plugin.Key)
                .Prepend("@"))),
            ("language", new DataString(config.LanguageName ?? "@/js")),
            ("languageOptions", language),
            ("processor", config.ProcessorName is { } processor ? new DataString(processor) : config.Processor));
    }

    private static DataObject AsEslintrc(ResolvedConfig config)
    {
        var written = config.Entries.Select(entry => entry.Eslintrc?.Entry.Data).OfType<DataObject>().ToList();
        return Object(
            ("env", Combined("env")),
            ("globals", Combined("globals")),
            ("noInlineConfig", written.LastOrDefault(data => data["noInlineConfig"] is not null)?["noInlineConfig"]),
            ("parser", config.RawLanguageOptions["parser"] is ScriptValue parser
                ? new DataString(Path.IsPathRooted(parser.Module) ? parser.Module : parser.Name ?? "")
                : DataNull.Instance),
            ("parserOptions", Combined("parserOptions")),
            ("plugins", Strings(config.Plugins.Keys)),
            ("reportUnusedDisableDirectives", Latest("reportUnusedDisableDirectives")),
            ("rules", Rules(config, rule => [Settings(rule.Id)[^1][0], .. LatestOptions(rule.Id)])),
            ("settings", config.Settings),
            ("ignorePatterns", new DataArray([.. written.SelectMany(data => data["ignorePatterns"].AsList())])));

        DataValue? Latest(string key) => written.Select(data => data[key]).LastOrDefault(value => value is not null);

        IEnumerable<DataValue> LatestOptions(string id) =>
            Settings(id).LastOrDefault(setting => setting.Count > 1)?.Skip(1) ?? [];

        DataValue Combined(string key) =>
            written.Aggregate((DataValue)DataObject.Empty, (all, data) => Merge(all, data.ObjectAt(key), mergeArrays: true));

        List<IReadOnlyList<DataValue>> Settings(string id) => config.Entries
            .Select(entry => entry.Data.ObjectAt("rules")[id].AsList())
            .Where(setting => setting.Count > 0)
            .ToList();
    }

    private static DataObject Rules(ResolvedConfig config, Func<ConfiguredRule, IReadOnlyList<DataValue>> setting) =>
        new([.. config.Rules.Select(rule => new KeyValuePair<string, DataValue>(rule.Id, new DataArray(setting(rule))))]);
}
