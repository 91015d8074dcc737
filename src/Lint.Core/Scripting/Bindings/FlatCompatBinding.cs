using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Lint.Configuration;
using static Lint.Configuration.DataValues;

namespace Lint.Scripting;

/// <summary>Lets <c>FlatCompat</c> use our .eslintrc loader.</summary>
internal static class FlatCompatBinding
{
    public static JsObject Create(ScriptEngine engine) => engine.Object(("translate", engine.Function(arguments =>
    {
        var host = engine.Host;
        var basePath = Path.GetFullPath(arguments.TextAt(1), host.WorkingDirectory);
        var pluginFolder = Path.GetFullPath(arguments.TextAt(2), host.WorkingDirectory);
        var loader = new EslintrcLoader(new EslintrcFiles(host.Files, host), host, basePath, pluginFolder, basePath)
        {
            PresetConfigs = (DataObject?)engine.Values.ReadLocal(arguments.At(3)),
        };
        try
        {
            return engine.Array(Translate(engine, [.. loader.Load(engine.Values.ReadLocal(arguments.At(0)), null).Flatten()], basePath));
        }
        catch (ConfigException e) when (e.File is null)
        {
            // As a script's error it gets the place of the call.
            throw engine.Error(e.Message);
        }
    })));

    private static IEnumerable<JsValue> Translate(ScriptEngine engine, List<EslintrcNode> nodes, string basePath)
    {
        var scopes = new PluginScopes(nodes);
        var environments = new Environments(scopes, engine.Host);
        var unconditional = nodes.Where(node => node.Criteria.Count == 0).Select(node => node.Entry.Data);
        var ignored = unconditional.SelectMany(data => data["ignorePatterns"].AsList()).Cast<DataString>().ToList();
        if (ignored.Count > 0)
        {
            var patterns = ignored.Select(pattern => GitIgnore.ToMinimatch(pattern.Value)).Prepend("!**/.eslintrc.*").Prepend("**/.*");
            yield return engine.Values.ToJs(Object(("basePath", new DataString(basePath)), ("ignores", Strings(patterns))));
        }

        foreach (var node in nodes)
        {
            var data = EslintrcTranslator.Translate(node, scopes);
            var language =
                (DataObject)Merge(environments.Combine([node], DataObject.Empty), data.ObjectAt("languageOptions"));
            if (language["parserOptions"] is DataObject parserOptions)
            {
                var kept = language.With("parserOptions", parserOptions.Without("ecmaVersion").Without("sourceType"));
                language = (DataObject)Merge(kept, EslintrcTranslator.Promote(parserOptions));
            }
            var plugins =
                node.Plugins.DistinctBy(scopes.NameOf).ToDictionary(scopes.NameOf, plugin => plugin.Plugin.Value);
            data = data
                .With("languageOptions", language.Properties.Count > 0 ? language : null)
                .With("plugins", plugins.Count > 0 ? EslintrcTranslator.ToData(plugins) : null);

            var entry = (ObjectInstance)engine.Values.ToJs(data);
            if (node.Criteria.Count > 0)
                entry["files"] = engine.Array([engine.Function(arguments => node.Covers(arguments.TextAt(0)))]);
            if (data.Properties.Count > 0 || node.Criteria.Count > 0)
                yield return entry;
        }
    }
}
