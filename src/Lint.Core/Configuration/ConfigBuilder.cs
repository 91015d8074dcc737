using Lint.Rules;

namespace Lint.Configuration;

/// <summary>
/// Turns merged entries into a config that is ready to lint with: plugins found, options checked, rules made.
/// </summary>
internal sealed class ConfigBuilder(
    IScriptHost scripts, IReadOnlyDictionary<string, string> ruleFiles, TypeService? types)
{
    public RuleFinder FinderFor(MergedConfig merged) => new(merged, ruleFiles, scripts);

    public ResolvedConfig Build(MergedConfig merged)
    {
        var finder = FinderFor(merged);
        var language =
            merged.Language is null or "@/js" or "js/js" ? null : FindMember(merged, "language", merged.Language);
        var skipped = new List<SkippedRule>();
        var unknown = new Dictionary<string, string>();
        var rules = merged.Rules.Select(rule => Configure(rule.Id, rule.Setting)).ToList();
        var languageOptions = language is null ? new LanguageOptionsReader(merged).Read() : new LanguageOptions();
        return new ResolvedConfig
        {
            Entries = merged.Entries,
            LanguageOptions = languageOptions,
            RawLanguageOptions = merged.LanguageOptions,
            LinterOptions = merged.LinterOptions,
            Settings = merged.Settings,
            Plugins = merged.Plugins,
            Rules = rules,
            SkippedRules = skipped,
            FindRule = finder.Find,
            FindSkipReason = finder.FindSkipReason,
            CustomParser = language is null
                && merged.LanguageOptions["parser"] is ScriptValue parser
                && ScriptValue.FindBuiltIn(parser.Module, parser.Path) is null ? parser : null,
            Processor = merged.Processor is DataString name ? FindMember(merged, "processor", name.Value) : merged.Processor as ScriptValue,
            Language = language,
            LanguageName = merged.Language,
            ProcessorName = (merged.Processor as DataString)?.Value,
            UnknownRules = unknown,
        };

        ConfiguredRule Configure(string id, RuleSetting setting)
        {
            var configured = new ConfiguredRule(id, setting.Severity, setting.Options, null, null);
            if (setting.Severity == Severity.Off)
                return configured;
            var definition = finder.Find(id);
            var rule = definition is null ? null : Create(definition, configured, setting.OptionsEntry);
            var ready = configured with
            {
                Definition = definition,
                Rule = rule,
                Hints = setting.Entry.Hints,
                IsDefault = setting.Entry.IsDefault,
                Level = setting.Entry.Level,
            };
            if (ready.NeedsTypes
                && types?.FindObstacle(merged.LanguageOptions.ObjectAt("parserOptions")) is { } advice)
                skipped.Add(new SkippedRule(id, SkipReason.NeedsTypes, advice));
            else if (rule is not null)
                return ready;
            else if (finder.FindSkipReason(id) is { } reason)
                skipped.Add(new SkippedRule(id, reason));
            else
                unknown[id] = merged.IsEslintrc ? finder.DescribeMissing(id) : throw setting.Entry.Error(finder.DescribeMissing(id), id);
            return configured;
        }
    }

    private static Rule Create(RuleDefinition definition, ConfiguredRule rule, ConfigEntry entry)
    {
        try
        {
            return definition.Create(rule.Options);
        }
        catch (RuleOptionException e)
        {
            throw entry.Error($"Rule '{rule.Id}' has bad options: {e.Message}", rule.Id);
        }
    }

    /// <summary>Finds a plugin's processor or language.</summary>
    private ScriptValue FindMember(MergedConfig merged, string kind, string id)
    {
        var (pluginName, name) = RuleFinder.Split(id);
        if (pluginName is null || !merged.Plugins.TryGetValue(pluginName, out var plugin))
            throw merged.Blame(kind).Error(
                $"The {kind} '{id}' names no plugin of this config. "
                + $"Write it as \"plugin/{kind}\" and add the plugin to 'plugins'.", id);
        return scripts.Find(plugin.Module, [.. plugin.Path, kind + "s", name])
            ?? throw merged.Blame(kind).Error($"Plugin '{pluginName}' has no {kind} '{name}'.", id);
    }
}
