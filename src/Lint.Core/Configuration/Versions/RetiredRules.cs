using Lint.Rules;
using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>
/// The rules that typescript-eslint has removed, run by their successors where an older version is installed.
/// </summary>
internal static class RetiredRules
{
    private const string Prefix = TypeScriptRules.Prefix;

    private static readonly DataBool True = new(true);

    public static NativeRule? Find(string name) => name switch
    {
        "ban-types" => RenamedRule.Of(name, Prefix + "no-restricted-types", BannedTypes),
        "no-extra-semi" => RenamedRule.Of(name, name),
        "no-throw-literal" => RenamedRule.Of(name, Prefix + "only-throw-error"),
        "no-useless-template-literals" => RenamedRule.Of(name, Prefix + "no-unnecessary-template-expression"),
        _ => null,
    };

    private static RuleOptions BannedTypes(RuleOptions options)
    {
        var types = options["extendDefaults"].Bool(true) ? DefaultBans() : new DataObjectBuilder();
        foreach (var entry in options["types"].Entries)
        {
            types[string.Concat(entry.Key.Where(c => !char.IsWhiteSpace(c)))] = entry switch
            {
                _ when entry.IsNull() => True,
                { IsBool: true } => new DataBool(entry.Bool()),
                { IsObject: true } =>
                    Ban(entry["message"].String(""), entry["fixWith"].String(""), entry["suggest"].Strings()),
                _ => new DataString(entry.RequiredString()),
            };
        }
        var banned = types.Build().Properties.Where(type => type.Value is not DataBool { Value: false });
        return new([Object(("types", new DataObject([.. banned])))]);
    }

    private static DataObjectBuilder DefaultBans()
    {
        const string Vague = "It accepts any value but null and undefined, even 0. Use 'object' or 'unknown'.";
        var bans = new DataObjectBuilder
        {
            ["Function"] = Ban("It accepts any arguments and returns any. Write out the signature.", ""),
            ["Object"] = Ban(Vague, "", "object", "unknown", "NonNullable<unknown>"),
            ["{}"] = Ban(Vague, "", "object", "unknown", "Record<string, never>", "NonNullable<unknown>"),
        };
        foreach (var wrapper in (string[])["BigInt", "Boolean", "Number", "String", "Symbol"])
        {
            var primitive = wrapper.ToLowerInvariant();
            bans[wrapper] = Ban($"It is the wrapper object. Use '{primitive}'.", primitive);
        }
        return bans;
    }

    private static DataObject Ban(string message, string fix, params string[] suggestions) => Object(
        ("message", new DataString(message)), ("fixWith", new DataString(fix)), ("suggest", Strings(suggestions)));
}
