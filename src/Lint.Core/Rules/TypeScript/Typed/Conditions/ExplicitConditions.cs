namespace Lint.Rules.TypeScript;

/// <summary>The suggestions that turn a value of some other type into a boolean.</summary>
internal static class ExplicitConditions
{
    private static readonly Form Cast = new("CastBoolean", "Boolean({0})", "!Boolean({0})");
    private static readonly Form NotNull = new("CompareNullish", "{0} != null", "{0} == null");

    public static void Suggest(Finding finding, Node value, ConditionKind kind)
    {
        foreach (var form in FormsFor(finding.Source.Types, value, kind))
        {
            var (replaced, pattern) = value.Negation is { } not && form.Negated is { } negated
                ? (not, negated)
                : (value, form.Plain);
            var code = pattern.Replace("{0}", value.OperandText, StringComparison.Ordinal);
            finding.Suggest("conditionFix" + form.Id, $"Write '{Wording.Excerpt(code)}'.", replaced.Rewritten(code));
        }
    }

    public static void SuggestBooleanResult(Finding finding, Function function)
    {
        const string Annotation = ": boolean";
        var beforeBody = function is ArrowFunctionExpression arrow ? arrow.Arrow() : function.Body.FirstToken;
        var last = beforeBody.TokenBefore;
        var edit = last.Is(")") ? Fix.After(last, Annotation) : Fix.Replace(last, $"({last.Text}){Annotation}");
        finding.Suggest("explicitBooleanReturnType", "Declare that the callback returns a boolean.", edit);
    }

    private static Form[] FormsFor(FileTypes types, Node value, ConditionKind kind) => kind switch
    {
        ConditionKind.Any => [Cast with { Negated = null }],
        ConditionKind.NullableObject or ConditionKind.NullableEnum => [NotNull],
        ConditionKind.NullableString => [NotNull, new("DefaultEmptyString", "{0} ?? \"\""), Cast],
        ConditionKind.NullableNumber => [NotNull, new("DefaultZero", "{0} ?? 0"), Cast],
        ConditionKind.NullableBoolean =>
        [
            new("DefaultFalse", "{0} ?? false"),
            new(value.Negation is null ? "CompareTrue" : "CompareFalse", "{0} === true", "{0} === false"),
        ],
        ConditionKind.String =>
        [
            new("CompareStringLength", "{0}.length > 0", "{0}.length === 0"),
            new("CompareEmptyString", "{0} !== \"\"", "{0} === \"\""),
            Cast,
        ],
        ConditionKind.Number when IsArrayLength(types, value) =>
            [new("CompareArrayLength" + (value.Negation is null ? "Nonzero" : "Zero"), "{0} > 0", "{0} === 0")],
        ConditionKind.Number =>
        [
            new("CompareZero", "{0} !== 0", "{0} === 0"),
            new("CompareNaN", "!Number.isNaN({0})", "Number.isNaN({0})"),
            Cast,
        ],
        _ => [],
    };

    private static bool IsArrayLength(FileTypes types, Node value) =>
        value is MemberExpression { Computed: false, Property: Identifier { Name: "length" } } member
        && types.ConstrainedOf(member.Object).IsAlwaysArray;

    /// <param name="Negated">Replaces the value together with a <c>!</c> before it. Null keeps the <c>!</c>.</param>
    private sealed record Form(string Id, string Plain, string? Negated = null);
}
