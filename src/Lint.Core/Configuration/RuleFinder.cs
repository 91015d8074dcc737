using Lint.Rules;

namespace Lint.Configuration;

/// <summary>Looks up rules by the ids that one config gives them.</summary>
internal sealed class RuleFinder(IReadOnlyDictionary<string, ScriptValue> plugins, IReadOnlyDictionary<string, string> ruleFiles, IScriptHost scripts, bool isEslintrc)
{
    /// <summary>Splits <c>plugin/name</c>, where a scoped plugin's name has a slash too. A core rule has no plugin.</summary>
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
        return plugin == ScriptValue.TypeScriptPlugin
            ? TypeScriptRules.Find(name)
            : scripts.FindRule(id, new ScriptValue(plugin.Module, [.. plugin.Path, "rules", name]), needsSchema: !isEslintrc);
    }

    public SkipReason? FindSkipReason(string id)
    {
        if (Find(id) is not null)
            return null;
        var (pluginName, name) = Split(id);
        if (pluginName is null)
            return Presets.HasName("rules/core", id) || id is "require-jsdoc" or "valid-jsdoc" ? SkipReason.NotImplemented : null;
        return plugins.GetValueOrDefault(pluginName) == ScriptValue.TypeScriptPlugin ? TypeScriptRules.FindSkipReason(name) : null;
    }

    public string DescribeMissing(string id) => Split(id) switch
    {
        (null, _) => $"There is no rule '{id}'. Check the spelling; 'dotnet lint --rules' lists the built-in rules.",
        var (plugin, name) when plugins.ContainsKey(plugin) => $"Plugin '{plugin}' has no rule '{name}'. Check the spelling of '{id}' and the plugin's version.",
        var (plugin, _) => $"Rule '{id}' needs the plugin '{plugin}', which no config entry for this file has. Add it to 'plugins'.",
    };

    private RuleDefinition? FindCore(string id) => BuiltInRules.Find(id) is var definition && definition is not null && isEslintrc ? Eslint8Places.Apply(definition) : definition;
}
