using Lint.Rules;

namespace Lint.Configuration;

/// <summary>Looks up rules by the ids that one config gives them.</summary>
internal sealed class RuleFinder(
    MergedConfig config, IReadOnlyDictionary<string, string> ruleFiles, IScriptHost scripts)
{
    private readonly Dictionary<string, ScriptValue> plugins = config.Plugins;

    private bool NeedsSchema => !config.IsEslintrc && config.EslintMajor > 8;

    /// <summary>
    /// Splits <c>plugin/name</c>, where a scoped plugin's name has a slash too. A core rule has no plugin.
    /// </summary>
    public static (string? Plugin, string Name) Split(string id)
    {
        var scopeEnd = id.LastIndexOf("::", StringComparison.Ordinal) is >= 0 and var colons ? colons + 2 : 0;
        var slash = id.AsSpan(scopeEnd).StartsWith("@") ? id.LastIndexOf('/') : id.IndexOf('/', scopeEnd);
        return slash < scopeEnd ? (null, id) : (id[..slash], id[(slash + 1)..]);
    }

    public RuleDefinition? Find(string id)
    {
        var (pluginName, name) = Split(id);
        if (pluginName is null)
            return ruleFiles.TryGetValue(id, out var file) ? scripts.FindRule(id, new ScriptValue(file, []), needsSchema: false) : FindCore(id);
        if (!plugins.TryGetValue(pluginName, out var plugin))
            return BuiltInRules.Find(id) is { } own && !id.StartsWith(TypeScriptRules.Prefix, StringComparison.Ordinal) ? own : null;
        return plugin.TypeScriptMajor is { } major
            ? TypeScriptRules.Find(name, new Majors(config.EslintMajor, major)) ?? FindInstalled(id, name, major)
            : scripts.FindRule(id, new ScriptValue(plugin.Module, [.. plugin.Path, "rules", name]), NeedsSchema);
    }

    public SkipReason? FindSkipReason(string id)
    {
        if (Find(id) is not null)
            return null;
        var (pluginName, name) = Split(id);
        if (pluginName is null)
            return Presets.HasName("rules/core", id) || id is "require-jsdoc" or "valid-jsdoc" ? SkipReason.NotImplemented : null;
        return plugins.GetValueOrDefault(pluginName)?.TypeScriptMajor is not null
            ? TypeScriptRules.FindSkipReason(name)
            : null;
    }

    public string DescribeMissing(string id) => Split(id) switch
    {
        (null, _) => $"There is no rule '{id}'. Check the spelling; 'dotnet lint --rules' lists the built-in rules.",
        var (plugin, name) when plugins.ContainsKey(plugin) =>
            $"Plugin '{plugin}' has no rule '{name}'. Check the spelling of '{id}' and the plugin's version.",
        var (plugin, _) =>
            $"Rule '{id}' needs the plugin '{plugin}', which no config entry for this file has. Add it to 'plugins'.",
    };

    private RuleDefinition? FindInstalled(string id, string name, int major) =>
        InstalledRules.Find(name, major, config, scripts) is { } source
            ? scripts.FindRule(id, source, NeedsSchema)
            : null;

    private NativeRule? FindCore(string id) => OlderRule.Of(BuiltInRules.Find(id), new Majors(config.EslintMajor));
}
