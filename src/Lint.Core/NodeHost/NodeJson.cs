using System.Globalization;
using Lint.Configuration;

namespace Lint.NodeHost;

/// <summary>Converts values to and from the JSON of Child/values.cjs, in which code is a reference.</summary>
internal static class NodeJson
{
    private const string Script = "$script";
    private const string Number = "$number";

    public static DataObject Reference(ScriptValue value) =>
        DataValues.Object(("module", new DataString(value.Module)), ("path", DataValues.Strings(value.Path)));

    public static DataValue Encode(DataValue value) => value switch
    {
        ScriptValue script => DataValues.Object((Script, Reference(script))),
        DataNumber { Value: var number } when !double.IsFinite(number) =>
            DataValues.Object((Number, new DataString(number.ToString(CultureInfo.InvariantCulture)))),
        _ => MapParts(value, Encode),
    };

    public static DataValue Decode(DataValue value) => value switch
    {
        DataObject { Properties: [{ Key: Script, Value: DataObject script }] } => ToScript(script),
        DataObject { Properties: [{ Key: Number, Value: DataString number }] } =>
            new DataNumber(double.Parse(number.Value, CultureInfo.InvariantCulture)),
        _ => MapParts(value, Decode),
    };

    public static int? NumberAt(this DataObject source, string name) => (int?)(source[name] as DataNumber)?.Value;

    public static IEnumerable<DataObject> ObjectsAt(this DataObject source, string name) =>
        source[name].AsList().OfType<DataObject>();

    public static string[] PathIn(DataObject source) =>
        [.. source["path"].AsList().OfType<DataString>().Select(name => name.Value)];

    private static DataValue MapParts(DataValue value, Func<DataValue, DataValue> map) => value switch
    {
        DataArray array => new DataArray([.. array.Items.Select(map)]),
        DataObject source =>
            new DataObject([.. source.Properties.Select(pair => KeyValuePair.Create(pair.Key, map(pair.Value)))]),
        _ => value,
    };

    private static ScriptValue ToScript(DataObject script)
    {
        var (name, version) = (script.StringAt("name"), script.StringAt("version"));
        var kind = Enum.Parse<ScriptValueKind>(script.StringAt("kind")!);
        return FindBuiltIn(name, version) ?? new ScriptValue(script.StringAt("module")!, PathIn(script), kind)
        {
            Name = name is null || version is null ? name : $"{name}@{version}",
        };
    }

    /// <summary>Under Node.js a config imports the real packages, whose work stays the linter's own.</summary>
    private static ScriptValue? FindBuiltIn(string? name, string? version) => name switch
    {
        "typescript-eslint/parser" or "@typescript-eslint/parser" => ScriptValue.TypeScriptParser,
        "espree" => ScriptValue.Espree,
        "@typescript-eslint/eslint-plugin" => Array.Find(
            ScriptValue.TypeScriptPlugins,
            plugin => $"{plugin.TypeScriptMajor}" == version?.Split('.')[0]) ?? ScriptValue.TypeScriptPlugin,
        _ => null,
    };
}
