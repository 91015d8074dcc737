using System.Collections.Concurrent;
using System.Text;
using Lint.Rules;

namespace Lint.Configuration;

/// <summary>Lists of rules and globals, which tools/presets takes from the npm packages that define them.</summary>
internal static class Presets
{
    public const string EslintVersion = "10.17.0";
    public const string TypeScriptEslintVersion = "8.76.0";

    private static readonly Lazy<byte[]> Source = new(() => EmbeddedFiles.Read("Configuration/Presets/presets.json")!);
    private static readonly Lazy<byte[]> Older = new(() => EmbeddedFiles.Read("Configuration/Presets/older.json")!);
    private static readonly ConcurrentDictionary<string, DataValue?> Values = new();

    /// <summary>The file has one property a line, so only the line that is asked for is parsed.</summary>
    public static DataValue? Find(string key) => Values.GetOrAdd(key, static key =>
    {
        var label = Encoding.UTF8.GetBytes($"\n\"{key}\": ");
        var source = IsOlder(key) ? Older.Value : Source.Value;
        var start = source.AsSpan().IndexOf(label);
        if (start < 0)
            return null;
        var rest = source.AsSpan(start + label.Length);
        return DataReader.ParseJson(Encoding.UTF8.GetString(rest[..rest.IndexOf((byte)'\n')]).TrimEnd(',', '\r'));
    });

    public static DataObject Rules(string key) => (DataObject)Find(key)!;

    /// <summary><c>recommended</c> or <c>all</c>.</summary>
    public static DataObject EslintRules(string name, int major) =>
        Rules(major < Majors.LatestEslint ? $"eslint{major}/{name}" : "js/" + name);

    /// <summary>What ESLint prints as a core rule's options when a config gives none.</summary>
    public static IReadOnlyList<DataValue> DefaultOptions(string ruleId) => Rules("rules/defaults")[ruleId].AsList();

    /// <summary>
    /// Plugins take a core rule's defaults apart by position, so these have the very form of ESLint's.
    /// </summary>
    public static IReadOnlyList<DataValue>? DefaultOptions(RuleDefinition rule) =>
        rule is NativeRule && HasName("rules/core", rule.Metadata.Id)
            ? (Rules("rules/defaults")[rule.Metadata.Id] as DataArray)?.Items
            : rule.DefaultOptions;

    public static string[] Names(string key) =>
        ((DataString)Find(key)!).Value.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public static bool HasName(string key, string name) =>
        !name.Contains(' ') && $" {((DataString)Find(key)!).Value} ".Contains($" {name} ", StringComparison.Ordinal);

    /// <summary>A set of the <c>globals</c> package.</summary>
    public static DataObject Globals(string set) => ParseGlobals(((DataString)Find("globals/" + set)!).Value);

    /// <summary>Reads names, of which the writable ones end with <c>=</c>.</summary>
    public static DataObject ParseGlobals(string list)
    {
        var (writable, readOnly) = (new DataBool(true), new DataBool(false));
        var globals = new List<KeyValuePair<string, DataValue>>();
        foreach (var name in list.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            globals.Add(name[^1] == '=' ? new(name[..^1], writable) : new(name, readOnly));
        return new DataObject(globals);
    }

    /// <summary>Makes a file that is parsed as one ECMAScript version see the globals of another.</summary>
    public static void ChangeBuiltInGlobals(
        Dictionary<string, GlobalAccess> globals, int parsedVersion, int wantedVersion)
    {
        if (parsedVersion == wantedVersion)
            return;
        var (parsed, wanted) = (Names($"globals/es{parsedVersion}"), Names($"globals/es{wantedVersion}"));
        foreach (var name in wanted.Except(parsed))
            globals.TryAdd(name, GlobalAccess.Readonly);
        foreach (var name in parsed.Except(wanted))
            globals.TryAdd(name, GlobalAccess.Off);
    }

    /// <summary>Those of older versions have a file of their own, which most runs never read.</summary>
    private static bool IsOlder(string key) =>
        key.IndexOf("typescript", StringComparison.Ordinal) is >= 0 and var start
        && key.AsSpan(start + "typescript".Length) is [>= '0' and <= '9', ..];
}
