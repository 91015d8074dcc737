using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>ESLint 8's <c>env</c>: named sets of globals and parser options.</summary>
internal sealed class Environments(PluginScopes scopes, IScriptHost scripts)
{
    /// <summary>An object with <c>globals</c> and <c>parserOptions</c>, or null for an unknown name.</summary>
    public DataObject? Find(EslintrcNode? node, string name)
    {
        if (Presets.Find("env/" + name) is DataObject known)
            return known.With("globals", Presets.ParseGlobals(known.StringAt("globals")!));
        return RuleFinder.Split(scopes.Resolve(node, name)[0]) is ({ } pluginName, var member)
            && scopes.Plugins.TryGetValue(pluginName, out var plugin)
            && scripts.ReadConfig(plugin.Module, [.. plugin.Path, "environments", member]) is DataObject own
            ? Object(("globals", own["globals"]), ("parserOptions", own["parserOptions"]))
            : null;
    }

    /// <summary>What the environments that some configs leave on come to, as <c>languageOptions</c>.</summary>
    /// <param name="nodes">The configs, from the weakest to the strongest.</param>
    /// <param name="inline">What a file's <c>eslint-env</c> comments add.</param>
    public DataObject Combine(IEnumerable<EslintrcNode> nodes, DataObject inline)
    {
        // Where two set the same option, the one that ESLint 8 meets last wins: that of the weakest config.
        var chosen = new DataObjectBuilder();
        foreach (var node in nodes.Reverse())
        {
            foreach (var (name, isOn) in node.Entry.Data.ObjectAt("env").Properties)
            {
                var environment = Find(node, name) ?? throw node.Entry.Error(
                    $"There is no environment '{name}'. Check the spelling, or add the plugin that has it.",
                    "env", name);
                chosen[name] ??= isOn.IsTruthy() ? environment : DataObject.Empty;
            }
        }
        foreach (var (name, isOn) in inline.Properties)
            chosen[name] = isOn.IsTruthy() ? Find(null, name) : DataObject.Empty;
        return chosen.Build().Properties.Aggregate(DataObject.Empty, (all, environment) => (DataObject)Merge(all, environment.Value));
    }
}
