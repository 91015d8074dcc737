namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/strict-boolean-expressions", RuleType.Suggestion,
    "Reports a condition that is not a boolean, where 0, '' and null are easily confused.",
    HasSuggestions = true, NeedsTypes = true)]
[Option("allowString: true", "Allows strings.")]
[Option("allowNumber: true", "Allows numbers and bigints.")]
[Option("allowEnum: false", "Allows enums.")]
[Option("allowAny: false", "Allows any, unknown and type parameters without a constraint.")]
[Option("allowNullableObject: true", "Allows objects that may be null or undefined.")]
[Option("allowNullableBoolean: false", "The same for booleans.")]
[Option("allowNullableString: false", "The same for strings.")]
[Option("allowNullableNumber: false", "The same for numbers.")]
[Option("allowNullableEnum: false", "The same for enums.")]
[Option(NullChecksNotice.Form, NullChecksNotice.Meaning)]
[Example("declare const size: number | null;\nif (size) {}",
    "declare const size: number | null;\nif (size !== null) {}")]
internal sealed class StrictBooleanExpressions(RuleOptions options) : Rule
{
    private readonly NullChecksNotice notice = new(options);
    private readonly bool allowsEnums = options["allowEnum"].Bool();
    private readonly Dictionary<ConditionKind, bool> allowed = new()
    {
        [ConditionKind.Boolean] = true,
        [ConditionKind.String] = options["allowString"].Bool(true),
        [ConditionKind.Number] = options["allowNumber"].Bool(true),
        [ConditionKind.Any] = options["allowAny"].Bool(),
        [ConditionKind.NullableObject] = options["allowNullableObject"].Bool(true),
        [ConditionKind.NullableBoolean] = options["allowNullableBoolean"].Bool(),
        [ConditionKind.NullableString] = options["allowNullableString"].Bool(),
        [ConditionKind.NullableNumber] = options["allowNullableNumber"].Bool(),
        [ConditionKind.NullableEnum] = options["allowNullableEnum"].Bool(),
    };

    public override void Register(RuleContext context)
    {
        notice.Check(context);
        context.OnTest(test => CheckCondition(context, test));
        context.On<UnaryExpression>(node =>
        {
            if (node.Operator == "!")
                CheckCondition(context, node.Argument);
        });
        context.On<LogicalExpression>(node =>
        {
            if (node.Operator != "??")
                CheckCondition(context, node.Left);
        });
        context.On<CallExpression>(call =>
        {
            if (context.Types.AssertedArgumentOf(call) is { } asserted)
                CheckCondition(context, asserted);
            if (context.ArrayPredicateOf(call) is { } predicate)
                CheckPredicate(context, predicate);
        });
    }

    private static string Explain(ConditionKind kind) => kind switch
    {
        ConditionKind.Nullish => "is always null or undefined, and so always false. Remove the test.",
        ConditionKind.Object => "is an object, and so always true. Remove the test.",
        ConditionKind.Any => "can be of any type. Compare it, or convert it to a boolean.",
        ConditionKind.String => "is a string. Compare it with the empty string.",
        ConditionKind.Number => "is a number. Compare it with zero, or test for NaN.",
        ConditionKind.NullableObject => "is an object, null or undefined. Compare it with null.",
        ConditionKind.NullableBoolean => "treats null and undefined like false. Say which you mean.",
        ConditionKind.NullableString => "treats null and undefined like the empty string. Say which you mean.",
        ConditionKind.NullableNumber => "treats null and undefined like zero and NaN. Say which you mean.",
        ConditionKind.NullableEnum => "treats null and undefined like a falsy enum member. Say which you mean.",
        _ => "is not a boolean. Compare it with the values that you mean.",
    };

    private void CheckCondition(RuleContext context, Node value)
    {
        // The left side is checked wherever it stands.
        while (value is LogicalExpression { Operator: not "??" } logical)
            value = logical.Right;
        var type = context.Types.ConstrainedOf(value);
        if (type.Is(TypeFlags.BooleanLike) || FaultOf(type.UnionParts) is not { } kind)
            return;
        var message = $"The condition '{Wording.Excerpt(value.Text)}' {Explain(kind)}";
        ExplicitConditions.Suggest(context.Report(value, $"conditionError{kind}", message), value, kind);
    }

    private void CheckPredicate(RuleContext context, Node predicate)
    {
        if (predicate is Function { Async: true })
        {
            var message = "An async callback returns a promise, which is always truthy. Remove 'async'.";
            context.Report(predicate, "predicateCannotBeAsync", message);
            return;
        }
        var results = PredicateCalls.ResultsOf(context.Types.Of(predicate).CallSignatures);
        if (FaultOf([.. results.SelectMany(type => type.UnionParts)]) is not { } kind)
            return;
        var finding = context.Report(predicate, $"conditionError{kind}", $"This callback's result {Explain(kind)}");
        if (predicate is Function { Body: not BlockStatement and var result })
            ExplicitConditions.Suggest(finding, result, kind);
        if (predicate is Function { ReturnType: null } function)
            ExplicitConditions.SuggestBooleanResult(finding, function);
    }

    private ConditionKind? FaultOf(IReadOnlyList<TsType> parts)
    {
        if (allowsEnums && ConditionKinds.AreEnumValues(parts))
            return null;
        var kind = ConditionKinds.Of(parts) switch
        {
            ConditionKind.NullableTruthyString =>
                allowed[ConditionKind.String] ? ConditionKind.String : ConditionKind.Other,
            ConditionKind.NullableTruthyNumber =>
                allowed[ConditionKind.Number] ? ConditionKind.Number : ConditionKind.Other,
            var other => other,
        };
        return allowed.GetValueOrDefault(kind) ? null : kind;
    }
}
