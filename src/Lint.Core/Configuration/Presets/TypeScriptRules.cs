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
        "no-loop-func" or "no-loss-of-precision" or "no-restricted-imports" => RenamedRule.Of(name, name),
        "no-var-requires" => RenamedRule.Of(name, Prefix + "no-require-imports", options =>
            new([Object(("allow", Strings(options["allow"].Strings())), ("allowAsImport", new DataBool(true)))])),
        "no-empty-interface" => RenamedRule.Of(name, Prefix + "no-empty-object-type", options => new(
        [
            Object(
                ("allowObjectTypes", new DataString("always")),
                ("allowInterfaces",
                    new DataString(options["allowSingleExtends"].Bool() ? "with-single-extends" : "never"))),
        ])),
        "prefer-ts-expect-error" => RenamedRule.Of(name, Prefix + "ban-ts-comment", _ =>
            new([Object(("ts-ignore", new DataBool(true)), ("ts-expect-error", new DataBool(false)),
                ("ts-nocheck", new DataBool(false)))])),
        _ => null,
    };

    /// <summary>As an installed version has it. A rule that came later still runs.</summary>
    public static NativeRule? Find(string name, Majors majors)
    {
        var hasRetired = majors.TypeScript < Majors.LatestTypeScript;
        return OlderRule.Of(Find(name) ?? (hasRetired ? RetiredRules.Find(name) : null), majors);
    }

    public static SkipReason? FindSkipReason(string name) =>
        Presets.HasName("rules/typescript-typed", name) ? SkipReason.NeedsTypes
        : Presets.HasName("rules/typescript", name) || Presets.HasName("rules/typescript-removed", name) ? SkipReason.NotImplemented
        : null;
}
