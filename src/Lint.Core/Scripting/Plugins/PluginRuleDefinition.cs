using Jint;
using Jint.Native;
using Lint.Analysis;
using Lint.Configuration;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>A rule written in JavaScript. It holds only data, and each engine finds the code by <see cref="Source"/>.</summary>
internal sealed class PluginRuleDefinition : RuleDefinition
{
    private readonly DataValue? schema;
    private readonly IReadOnlyList<DataValue> defaultOptions;
    private int timeouts;

    private PluginRuleDefinition(ScriptEngine engine, string id, ScriptValue source, JsValue rule, bool needsSchema)
    {
        var meta = rule.At("meta");
        var deprecation = meta.At("deprecated");
        var successors = deprecation.At("replacedBy").IsArray()
            ? deprecation.At("replacedBy").Items().Select(item => NameOf(item.At("plugin").At("name").AsText(), item.At("rule").At("name").AsText()))
            : meta.At("replacedBy").Items().Select(item => item.ToString());
        Source = source;
        IsFunction = rule.IsCallable();
        Metadata = new RuleMetadata(id, Enum.TryParse<RuleType>(meta.At("type").AsText(), ignoreCase: true, out var type) ? type : null, meta.At("docs").At("description").AsText() ?? "")
        {
            Fixable = meta.At("fixable").AsText() == "whitespace" ? Fixable.Whitespace : meta.At("fixable").IsTruthy() ? Fixable.Code : Fixable.None,
            HasSuggestions = meta.At("hasSuggestions").IsTruthy(),
            Recommended = meta.At("docs").At("recommended").IsTruthy(),
            Deprecated = deprecation.IsTruthy(),
            ReplacedBy = [.. successors],
            HelpUrl = meta.At("docs").At("url").AsText(),
        };
        schema = engine.Values.ReadData(meta.At("schema").IsUndefined() ? rule.At("schema") : meta.At("schema")) ?? (needsSchema && !IsFunction ? DataArray.Empty : null);
        defaultOptions = engine.Values.ReadConfig(source.Module, [.. source.Path, "meta", "defaultOptions"], isData: true).AsList();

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
        if (rule.IsNullish() || (source.Path is [.., var name] && name != "default" && engine.Jint.Intrinsics.Object.PrototypeObject.HasOwnProperty(name)))
            return null;
        if (rule.IsCallable() || rule.At("create").IsCallable())
            return new PluginRuleDefinition(engine, id, source, rule, needsSchema);
        return Find(engine, id, source with { Path = [.. source.Path, "default"] }, needsSchema)
            ?? throw ConfigException.Near($"Rule '{id}' must be an object with a create() method.", Path.IsPathRooted(source.Module) ? source.Module : null, RuleFinder.Split(id).Name);
    }

    public void CountTimeout() => Interlocked.Increment(ref timeouts);

    public override Rule Create(IReadOnlyList<DataValue> options) => new PluginRule(this, OptionSchema.Check(schema, DataValues.MergeOptions(defaultOptions, options)));
}

/// <summary>A JavaScript rule with its options, defaults included.</summary>
internal sealed class PluginRule(PluginRuleDefinition definition, IReadOnlyList<DataValue> options) : ScriptedRule
{
    public PluginRuleDefinition Definition { get; } = definition;

    public override IReadOnlyList<DataValue> Options { get; } = options;
}
