using Lint.Rules;

namespace Lint.Configuration;

/// <summary>
/// Runs the JavaScript that configs are made of. Thread-safe; a script's failure is a <see cref="ConfigException"/>.
/// </summary>
internal interface IScriptHost
{
    /// <summary>The file that a specifier means in a file, or null if there is none.</summary>
    string? ResolveModule(string specifier, string fromFile);

    /// <summary>The export of a module, or a value below it; null if that is undefined.</summary>
    ScriptValue? Find(string module, params string[] path);

    /// <summary>
    /// Copies a config as data, in which plugins, parsers, processors and functions stay <see cref="ScriptValue"/>s.
    /// </summary>
    DataValue? ReadConfig(string module, params string[] path);

    bool AreSame(ScriptValue first, ScriptValue second);

    /// <summary>Calls a function in <c>files</c> or <c>ignores</c>.</summary>
    bool Matches(ScriptValue matcher, string path);

    /// <summary>Null if there is no rule there.</summary>
    /// <param name="id">The name that the config gives it.</param>
    /// <param name="source">Where to look.</param>
    /// <param name="needsSchema">A rule without a schema takes no options, as since ESLint 9.</param>
    RuleDefinition? FindRule(string id, ScriptValue source, bool needsSchema);
}
