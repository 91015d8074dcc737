using System.Collections.Concurrent;
using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>A cascade of .eslintrc files, merged as in ESLint 8.</summary>
internal sealed class EslintrcSource(string? file, ConfigArray array, ConfigBuilder builder, IScriptHost scripts)
    : ConfigSource(file, array, builder, scripts)
{
    private const int LatestEcmaVersion = 2024;

    public override bool LintsAnyNamedFile => true;

    protected override ResolvedConfig Build(List<ConfigEntry> entries, List<ConfigEntry> editorSections) =>
        Build(entries, editorSections, DataObject.Empty);

    private ResolvedConfig Build(
        List<ConfigEntry> entries, List<ConfigEntry> editorSections, DataObject inlineEnvironments)
    {
        var nodes = entries.Select(entry => entry.Eslintrc).OfType<EslintrcNode>().ToList();
        var scopes = new PluginScopes(nodes);
        var environment = new Environments(scopes, Scripts).Combine(nodes, inlineEnvironments);
        var first = Object(
            ("plugins", EslintrcTranslator.ToData(scopes.Plugins)),
            ("languageOptions", environment));
        var translated = entries.Select(entry =>
            entry.Eslintrc is { } node ? entry with { Data = EslintrcTranslator.Translate(node, scopes) } : entry);
        var merged = Merge(
            [new ConfigEntry("env", File, first), .. translated],
            editorSections,
            isEslintrc: true);
        merged.Add(new ConfigEntry("parserOptions", File, Object(("languageOptions", LanguageFor(merged.LanguageOptions)))));

        var config = Builder.Build(merged);
        var variants = new ConcurrentDictionary<DataObject, ResolvedConfig>();
        return config with
        {
            FindRule = id => config.FindRule(id) ?? config.FindRule(Rename(scopes, id)),
            WithEnvironments = inline => variants.GetOrAdd(inline, _ => Build(entries, editorSections, inline)),
        };
    }

    private static string Rename(PluginScopes scopes, string id)
    {
        try
        {
            return scopes.Resolve(null, id)[0];
        }
        catch (ConfigException)
        {
            return id;
        }
    }

    /// <summary>The syntax is ES5 unless said otherwise, and newer globals come only from environments.</summary>
    private static DataObject LanguageFor(DataObject merged)
    {
        var parserOptions = merged.ObjectAt("parserOptions");
        var version = parserOptions["ecmaVersion"] switch
        {
            null => new DataNumber(5),
            DataString { Value: "latest" } => new DataNumber(LatestEcmaVersion),
            var written => written,
        };
        var declared = new DataObjectBuilder();
        var changed = new Dictionary<string, GlobalAccess>();
        Presets.ChangeBuiltInGlobals(changed, LanguageOptionsReader.ParseEcmaVersion(version) ?? 5, 5);
        foreach (var (name, access) in changed.Where(global => merged.ObjectAt("globals")[global.Key] is null))
            declared[name] = new DataString(access == GlobalAccess.Off ? "off" : "readonly");
        return Object(
            ("ecmaVersion", version),
            ("sourceType", parserOptions["sourceType"] ?? new DataString("script")),
            ("globals", declared.Build()),
            ("parserOptions", Object(("ecmaVersion", parserOptions["ecmaVersion"] is null ? null : version))));
    }
}
