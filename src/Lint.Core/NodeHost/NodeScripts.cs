using System.Collections.Concurrent;
using Lint.Configuration;
using Lint.Rules;
using Lint.Scripting;

namespace Lint.NodeHost;

/// <summary>Evaluates configs on Node.js, since the plugins that they import may load nowhere else.</summary>
/// <param name="node">The process.</param>
/// <param name="builtIns">Serves the modules that the linter has itself, which an .eslintrc can name.</param>
internal sealed class NodeScripts(NodeClient node, ScriptHost builtIns) : IScriptHost
{
    private readonly ConcurrentDictionary<(string Id, ScriptValue Source, bool NeedsSchema), RuleDefinition?> rules =
        new();

    public string? ResolveModule(string specifier, string fromFile) => builtIns.ResolveModule(specifier, fromFile);

    public ScriptValue? Find(string module, params string[] path) => BuiltInModules.Contains(module)
        ? builtIns.Find(module, path)
        : Ask("find", new ScriptValue(module, path)) as ScriptValue;

    public DataValue? ReadConfig(string module, params string[] path) => BuiltInModules.Contains(module)
        ? builtIns.ReadConfig(module, path)
        : Ask("read", new ScriptValue(module, path));

    public bool AreSame(ScriptValue first, ScriptValue second) =>
        Ask("same", second, ("other", NodeJson.Reference(first))).IsTruthy();

    public bool Matches(ScriptValue matcher, string path) =>
        Ask("matches", matcher, ("file", new DataString(path))).IsTruthy();

    public RuleDefinition? FindRule(string id, ScriptValue source, bool needsSchema) => rules.GetOrAdd((id, source, needsSchema), _ =>
    {
        if (BuiltInModules.Contains(source.Module) || Ask("rule", source) is not DataObject rule)
            return null;
        if (rule["isMalformed"].IsTruthy())
            throw PluginRuleDefinition.Malformed(id, source);
        var found = source with { Path = NodeJson.PathIn(rule) };
        return new PluginRuleDefinition(id, found, rule.ObjectAt("meta"), rule["isFunction"].IsTruthy(), needsSchema);
    });

    private DataValue? Ask(string method, ScriptValue value, params (string Name, DataValue? Value)[] more)
    {
        try
        {
            var answer = node.Ask(method, _ => DataValues.Object([("value", NodeJson.Reference(value)), .. more]));
            return answer is null ? null : NodeJson.Decode(answer);
        }
        catch (NodeFailure e)
        {
            // Node.js does not say where an ES module's syntax error is. Our parser throws if it is in this one.
            if (e is { IsSyntaxError: true, Place: null })
                new ModuleSources(builtIns.Resolver).Get(value.Module);
            throw e.ForConfig(BuiltInModules.Contains(value.Module) ? null : value.Module);
        }
    }
}
