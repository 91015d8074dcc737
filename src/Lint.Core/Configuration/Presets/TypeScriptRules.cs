using Lint.Rules;
using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>The rules of the built-in typescript-eslint plugin, by their names within it.</summary>
internal static class TypeScriptRules
{
    public const string PluginName = "@typescript-eslint";
    public const string Prefix = PluginName + "/";

    public static RuleDefinition? Find(string name) => (RuleDefinition?)BuiltInRules.Find(Prefix + name) ?? name switch
    {
        "no-loop-func" or "no-loss-of-precision" or "no-restricted-imports" => Successor(name, name, options => options),
        "no-var-requires" => Successor(name, Prefix + "no-require-imports", options => [First(options).With("allowAsImport", new DataBool(true))]),
        "no-empty-interface" => Successor(name, Prefix + "no-empty-object-type", options =>
        [
            Object(
                ("allowObjectTypes", new DataString("always")),
                ("allowInterfaces", new DataString(First(options)["allowSingleExtends"].IsTruthy() ? "with-single-extends" : "never"))),
        ]),
        "prefer-ts-expect-error" => Successor(name, Prefix + "ban-ts-comment", _ =>
            [Object(("ts-ignore", new DataBool(true)), ("ts-expect-error", new DataBool(false)), ("ts-nocheck", new DataBool(false)))]),
        _ => null,
    };

    public static SkipReason? FindSkipReason(string name) =>
        Presets.HasName("rules/typescript-typed", name) ? SkipReason.NeedsTypes
        : Presets.HasName("rules/typescript", name) || Presets.HasName("rules/typescript-removed", name) ? SkipReason.NotImplemented
        : null;

    private static DataObject First(IReadOnlyList<DataValue> options) => options is [DataObject first, ..] ? first : DataObject.Empty;

    private static DeprecatedName? Successor(string name, string successor, Func<IReadOnlyList<DataValue>, IReadOnlyList<DataValue>> translate) =>
        BuiltInRules.Find(successor) is { } definition ? new DeprecatedName(Prefix + name, definition, translate) : null;

    private sealed class DeprecatedName(string id, RuleDefinition successor, Func<IReadOnlyList<DataValue>, IReadOnlyList<DataValue>> translate) : RuleDefinition
    {
        public override RuleMetadata Metadata => successor.Metadata with { Id = id, Deprecated = true, Recommended = false, ReplacedBy = [successor.Metadata.Id] };

        public override Rule Create(IReadOnlyList<DataValue> options) => successor.Create(translate(options));
    }
}
