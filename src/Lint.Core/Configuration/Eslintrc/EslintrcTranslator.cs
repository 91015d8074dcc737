using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>
/// Puts one config of ESLint 8's format into the shape of a flat config, but for its environments and plugins.
/// </summary>
internal static class EslintrcTranslator
{
    public static DataObject Translate(EslintrcNode node, PluginScopes scopes)
    {
        var data = node.Entry.Data;
        var rules = new DataObjectBuilder();
        foreach (var (id, written) in data.ObjectAt("rules").Properties)
        {
            var setting = WithLowerCaseSeverity(written);
            var turnsOff = setting.AsList() is [var severity, ..] && Severities.Parse(severity) == Severity.Off;
            foreach (var resolved in scopes.Resolve(node, id, turnsOff))
                rules[resolved] = setting;
        }
        (string, DataValue?) Kept(string key) => (key, data[key]);
        return Object(
            ("languageOptions", OrNull(Object(Kept("globals"), ("parser", node.Parser?.Value), Kept("parserOptions")))),
            ("linterOptions", OrNull(Object(Kept("noInlineConfig"), Kept("reportUnusedDisableDirectives")))),
            ("processor", data["processor"] is DataString name ? new DataString(scopes.Resolve(node, name.Value)[0]) : data["processor"]),
            ("settings", data["settings"]),
            ("rules", OrNull(rules.Build())));
    }

    /// <summary>
    /// The languageOptions that say what <c>parserOptions</c> says about the version and the kind of source.
    /// </summary>
    public static DataObject Promote(DataObject parserOptions) =>
        Object(("ecmaVersion", parserOptions["ecmaVersion"]), ("sourceType", parserOptions["sourceType"]));

    public static DataObject ToData(IReadOnlyDictionary<string, ScriptValue> plugins) =>
        new([.. plugins.Select(plugin => new KeyValuePair<string, DataValue>(plugin.Key, plugin.Value))]);

    private static DataObject? OrNull(DataObject value) => value.Properties.Count > 0 ? value : null;

    private static DataValue WithLowerCaseSeverity(DataValue setting) => setting switch
    {
        DataString text => new DataString(text.Value.ToLowerInvariant()),
        DataArray { Items: [DataString severity, ..] items } =>
            new DataArray([WithLowerCaseSeverity(severity), .. items.Skip(1)]),
        _ => setting,
    };
}
