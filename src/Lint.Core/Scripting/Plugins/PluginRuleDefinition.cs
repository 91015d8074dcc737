using Jint;
using Jint.Native;
using Lint.Analysis;
using Lint.Configuration;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>
/// A rule written in JavaScript. It holds only data, and each engine finds the code by <see cref="Source"/>.
/// </summary>
internal sealed class PluginRuleDefinition : RuleDefinition
{
    private readonly DataValue? schema;
    private readonly IReadOnlyList<DataValue> defaultOptions;
    private int timeouts;

    /// <param name="id">The name that the config gives it.</param>
    /// <param name="source">Where its code is.</param>
    /// <param name="meta">Its <c>meta</c>, as data.</param>
    /// <param name="isFunction">See <see cref="IsFunction"/>.</param>
    /// <param name="needsSchema">A rule without a schema takes no options.</param>
    public PluginRuleDefinition(string id, ScriptValue source, DataObject meta, bool isFunction, bool needsSchema)
    {
        var docs = meta.ObjectAt("docs");
        var successors = meta.ObjectAt("deprecated")["replacedBy"] is DataArray described
            ? described.Items.OfType<DataObject>()
                .Select(item => NameOf(item.ObjectAt("plugin").StringAt("name"), item.ObjectAt("rule").StringAt("name")))
            : meta["replacedBy"].AsList().OfType<DataString>().Select(name => name.Value);
        var type =
            Enum.TryParse<RuleType>(meta.StringAt("type"), ignoreCase: true, out var known) ? known : (RuleType?)null;
        Source = source;
        IsFunction = isFunction;
        Metadata = new RuleMetadata(id, type, docs.StringAt("description") ?? "")
        {
            Fixable = meta.StringAt("fixable") == "whitespace" ? Fixable.Whitespace : meta["fixable"].IsTruthy() ? Fixable.Code : Fixable.None,
            HasSuggestions = meta["hasSuggestions"].IsTruthy(),
            Recommended = docs["recommended"].IsTruthy(),
            Deprecated = meta["deprecated"].IsTruthy(),
            ReplacedBy = [.. successors],
            HelpUrl = docs.StringAt("url"),
        };
        schema = meta["schema"] ?? (needsSchema && !isFunction ? DataArray.Empty : null);
        defaultOptions = meta["defaultOptions"].AsList();

        static string NameOf(string? plugin, string? name) =>
            plugin is null || name is null ? plugin ?? name ?? "" : $"{PackageNames.Shorten(plugin, PackageNames.Plugin)}/{name}";
    }

    public override RuleMetadata Metadata { get; }

    public override DataValue? Schema => schema;

    public override IReadOnlyList<DataValue>? DefaultOptions => defaultOptions.Count > 0 ? defaultOptions : null;

    public ScriptValue Source { get; }

    /// <summary>The oldest kind of rule is just its <c>create</c>, and needs no <c>meta</c> to fix.</summary>
    public bool IsFunction { get; }

    /// <summary>The number of files on which the rule ran past the time limit.</summary>
    public int Timeouts => timeouts;

    /// <summary>Null if there is nothing at the path.</summary>
    public static PluginRuleDefinition? Find(ScriptEngine engine, string id, ScriptValue source, bool needsSchema)
    {
        var rule = engine.Values.Get(source);
        var isInherited = source.Path is [.., not "default" and var name]
            && engine.Jint.Intrinsics.Object.PrototypeObject.HasOwnProperty(name);
        if (rule.IsNullish() || isInherited)
            return null;
        if (rule.IsCallable() || rule.At("create").IsCallable())
            return new PluginRuleDefinition(id, source, ReadMeta(engine, source, rule), rule.IsCallable(), needsSchema);
        return Find(engine, id, source with { Path = [.. source.Path, "default"] }, needsSchema) ?? throw Malformed(id, source);
    }

    public static ConfigException Malformed(string id, ScriptValue source) => ConfigException.Near(
        $"Rule '{id}' must be an object with a create() method.",
        Path.IsPathRooted(source.Module) ? source.Module : null,
        RuleFinder.Split(id).Name);

    public void CountTimeout() => Interlocked.Increment(ref timeouts);

    public override Rule Create(IReadOnlyList<DataValue> options) =>
        new PluginRule(this, OptionSchema.Check(schema, DataValues.MergeOptions(defaultOptions, options)));

    private static DataObject ReadMeta(ScriptEngine engine, ScriptValue source, JsValue rule)
    {
        var meta = rule.At("meta");
        string[] plain = ["type", "docs", "fixable", "hasSuggestions", "deprecated", "replacedBy"];
        return DataValues.Object([
            .. plain.Select(name => (name, engine.Values.ReadData(meta.At(name)))),
            ("schema", engine.Values.ReadData(meta.At("schema").IsUndefined() ? rule.At("schema") : meta.At("schema"))),
            ("defaultOptions", engine.Values.ReadConfig(source.Module, [.. source.Path, "meta", "defaultOptions"], isData: true)),
        ]);
    }
}

/// <summary>A JavaScript rule with its options, defaults included.</summary>
internal sealed class PluginRule(PluginRuleDefinition definition, IReadOnlyList<DataValue> options) : ScriptedRule
{
    public PluginRuleDefinition Definition { get; } = definition;

    public override IReadOnlyList<DataValue> Options { get; } = options;
}
