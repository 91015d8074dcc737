namespace Lint.Configuration;

internal enum ScriptValueKind { Object, Function, Parser }

/// <summary>
/// A plugin, parser, function or the like, named by the way to it: a module, and the properties to follow from its export.
/// Each engine finds its own copy that way, as JavaScript values cannot move between engines.
/// </summary>
internal sealed record ScriptValue(string Module, IReadOnlyList<string> Path, ScriptValueKind Kind = ScriptValueKind.Object) : DataOpaque
{
    public const string BuiltInPrefix = "builtin:";

    public static readonly ScriptValue TypeScriptPlugin =
        new(BuiltInPrefix + "typescript-eslint/plugin", []) { Name = $"@typescript-eslint/eslint-plugin@{Presets.TypeScriptEslintVersion}" };

    public static readonly ScriptValue TypeScriptParser =
        new(BuiltInPrefix + "typescript-eslint/parser", [], ScriptValueKind.Parser)
        {
            Name = $"typescript-eslint/parser@{Presets.TypeScriptEslintVersion}",
        };

    /// <summary>The default parser, where a config names it outright.</summary>
    public static readonly ScriptValue Espree =
        new(BuiltInPrefix + "eslint/espree", [], ScriptValueKind.Parser) { Name = "espree" };

    /// <summary>Its <c>meta.name</c> and version, if it has them.</summary>
    public string? Name { get; init; }

    public override DataValue? Json =>
        Name is not null ? new DataString(Name) : Kind == ScriptValueKind.Function ? null : DataObject.Empty;

    /// <summary>The typescript-eslint plugin in each major version that is built in, from the oldest.</summary>
    public static readonly ScriptValue[] TypeScriptPlugins =
        [OlderPlugin("5"), OlderPlugin("6"), OlderPlugin("7"), TypeScriptPlugin];

    /// <summary>Null unless this is the typescript-eslint plugin.</summary>
    public int? TypeScriptMajor =>
        Array.IndexOf(TypeScriptPlugins, this) is >= 0 and var index ? Majors.OldestTypeScript + index : null;

    /// <summary>The parser or plugin that a module is, if it is one that needs no JavaScript.</summary>
    public static ScriptValue? FindBuiltIn(string module, IReadOnlyList<string> path) =>
        path.Count > 0
            ? null
            : Array.Find([.. TypeScriptPlugins, TypeScriptParser, Espree], value => value.Module == module);

    public bool Equals(ScriptValue? other) =>
        other is not null && Module == other.Module && Path.SequenceEqual(other.Path);

    public override int GetHashCode() => HashCode.Combine(Module, Path.Count > 0 ? Path[^1] : null, Path.Count);

    private static ScriptValue OlderPlugin(string major) =>
        new($"{TypeScriptPlugin.Module}@{major}", []) { Name = "@typescript-eslint/eslint-plugin@" + major };
}
