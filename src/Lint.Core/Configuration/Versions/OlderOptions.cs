using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>Turns the options of an older version into those that mean the same today.</summary>
internal delegate IReadOnlyList<DataValue> OptionTranslation(IReadOnlyList<DataValue> options);

/// <summary>
/// The translations that <see cref="RuleHistory"/> names. Each leaves bad options for the rule to refuse.
/// </summary>
internal static class OlderOptions
{
    public static OptionTranslation WithDefaults(string written) =>
        InFirst(first => (DataObject)Merge(DataReader.ParseLooseObject(written), first));

    public static OptionTranslation Without(string name) => InFirst(first => first.Without(name));

    public static OptionTranslation WithoutCaughtErrors => options =>
        WithDefaults("caughtErrors: none")(options is [DataString vars] ? [Object(("vars", vars))] : options);

    public static OptionTranslation WithBlockFunctionsForbidden => options => options.Count > 1
        ? options
        : [options is [var kind] ? kind : new DataString("functions"),
            DataReader.ParseLooseObject("blockScopedFunctions: disallow")];

    public static OptionTranslation WithoutMinusCoercions => InFirst(first => first["allow"] is null or DataArray
        ? first.With("allow", new DataArray([.. first["allow"].AsList().Union(Strings("-", "- -").Items)]))
        : first);

    public static OptionTranslation WithCompoundAssignmentsInverted => InFirst(first => first
        .With("skipCompoundAssignments", new DataBool(!first["checkCompoundAssignments"].IsTruthy()))
        .Without("checkCompoundAssignments"));

    private static OptionTranslation InFirst(Func<DataObject, DataObject> change) => options => options switch
    {
        [] => [change(DataObject.Empty)],
        [DataObject first, ..] => [change(first), .. options.Skip(1)],
        _ => options,
    };
}
