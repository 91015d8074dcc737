using Lint.Rules;
using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>The rules of the built-in typescript-eslint plugin, by their names within it.</summary>
internal static class TypeScriptRules
{
    public const string PluginName = "@typescript-eslint";
    public const string Prefix = PluginName + "/";

    public static NativeRule? Find(string name) => (NativeRule?)BuiltInRules.Find(Prefix + name) ?? name switch
    {
        "no-loop-func" or "no-loss-of-precision" or "no-restricted-imports" => Successor(name, name, options => options),
        "no-var-requires" => Successor(name, Prefix + "no-require-imports", options =>
            new([Object(("allow", Strings(options["allow"].Strings())), ("allowAsImport", new DataBool(true)))])),
        "no-empty-interface" => Successor(name, Prefix + "no-empty-object-type", options => new(
        [
            Object(
                ("allowObjectTypes", new DataString("always")),
                ("allowInterfaces", new DataString(options["allowSingleExtends"].Bool() ? "with-single-extends" : "never"))),
        ])),
        "prefer-ts-expect-error" => Successor(name, Prefix + "ban-ts-comment", _ =>
            new([Object(("ts-ignore", new DataBool(true)), ("ts-expect-error", new DataBool(false)), ("ts-nocheck", new DataBool(false)))])),
        _ => null,
    };

    public static SkipReason? FindSkipReason(string name) =>
        Presets.HasName("rules/typescript-typed", name) ? SkipReason.NeedsTypes
        : Presets.HasName("rules/typescript", name) || Presets.HasName("rules/typescript-removed", name) ? SkipReason.NotImplemented
        : null;

    private static DeprecatedName? Successor(string name, string successor, Func<RuleOptions, RuleOptions> translate) =>
        BuiltInRules.Find(successor) is { } definition ? new DeprecatedName(Prefix + name, definition, translate) : null;

    private sealed class DeprecatedName(string id, NativeRule successor, Func<RuleOptions, RuleOptions> translate) : NativeRule
    {
        public override RuleMetadata Metadata => successor.Metadata with { Id = id, Deprecated = true, Recommended = false, ReplacedBy = [successor.Metadata.Id] };

        public override Rule Read(RuleOptions options) => successor.Read(translate(options));
    }
}
