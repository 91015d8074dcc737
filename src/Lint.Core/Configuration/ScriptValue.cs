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
        new(BuiltInPrefix + "typescript-eslint/parser", [], ScriptValueKind.Parser) { Name = $"typescript-eslint/parser@{Presets.TypeScriptEslintVersion}" };

    /// <summary>The default parser, where a config names it outright.</summary>
    public static readonly ScriptValue Espree = new(BuiltInPrefix + "eslint/espree", [], ScriptValueKind.Parser) { Name = "espree" };

    /// <summary>Its <c>meta.name</c> and version, if it has them.</summary>
    public string? Name { get; init; }

    public override DataValue? Json => Name is not null ? new DataString(Name) : Kind == ScriptValueKind.Function ? null : DataObject.Empty;

    /// <summary>The parser or plugin that a module is, if it is one that needs no JavaScript.</summary>
    public static ScriptValue? FindBuiltIn(string module, IReadOnlyList<string> path) =>
        path.Count > 0 ? null : Array.Find([TypeScriptPlugin, TypeScriptParser, Espree], value => value.Module == module);

    public bool Equals(ScriptValue? other) => other is not null && Module == other.Module && Path.SequenceEqual(other.Path);

    public override int GetHashCode() => HashCode.Combine(Module, Path.Count > 0 ? Path[^1] : null, Path.Count);
}
