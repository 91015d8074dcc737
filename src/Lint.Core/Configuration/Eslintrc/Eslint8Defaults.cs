using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>Options that make today's rules behave as they did by default in ESLint 8.</summary>
internal static class Eslint8Defaults
{
    private static readonly DataBool False = new(false);

    public static IReadOnlyList<DataValue> Apply(string ruleId, IReadOnlyList<DataValue> options) => (ruleId, options) switch
    {
        ("no-unused-vars", [DataString vars]) => [Object(("vars", vars), ("caughtErrors", new DataString("none")))],
        ("no-unused-vars", _) => WithDefault(options, "caughtErrors", new DataString("none")),
        ("no-constant-condition", _) => WithDefault(options, "checkLoops", new DataBool(true)),
        ("no-useless-computed-key", _) => WithDefault(options, "enforceForClassMembers", False),
        ("no-shadow-restricted-names", _) => WithDefault(options, "reportGlobalThis", False),
        ("no-inner-declarations", [] or [_]) => [options is [var kind] ? kind : new DataString("functions"), Object(("blockScopedFunctions", new DataString("disallow")))],
        ("no-implicit-coercion", []) => [Object(("allow", Strings("-", "- -")))],
        ("no-implicit-coercion", [DataObject first]) when first["allow"] is null or DataArray =>
            [first.With("allow", new DataArray([.. first["allow"].AsList().Union(Strings("-", "- -").Items)]))],
        _ => options,
    };

    private static IReadOnlyList<DataValue> WithDefault(IReadOnlyList<DataValue> options, string name, DataValue value) => options switch
    {
        [] => [Object((name, value))],
        [DataObject first] when first[name] is null => [first.With(name, value)],
        _ => options,
    };
}
