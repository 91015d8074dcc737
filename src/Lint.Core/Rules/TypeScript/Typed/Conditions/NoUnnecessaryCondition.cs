namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unnecessary-condition", RuleType.Suggestion,
    "Reports a condition, a ?? or a ?. whose outcome the types already decide.",
    HasSuggestions = true, NeedsTypes = true)]
[Option("allowConstantLoopConditions: \"never\" | \"always\" | \"only-allowed-literals\"",
    "\"always\" allows a loop's condition to have the type true; the last allows the literals true, false, 0 and 1.")]
[Option("checkTypePredicates: false", "Also checks the arguments of type guards and assertion functions.")]
[Option(NullChecksNotice.Form, NullChecksNotice.Meaning)]
[Example("declare const names: string[];\nif (names) names.pop();", "declare const names: string[];\nnames.pop();")]
internal sealed class NoUnnecessaryCondition(RuleOptions options) : Rule
{
    private const TypeFlags Undecided = TypeFlags.AnyOrUnknown | TypeFlags.TypeVariable;
    private const TypeFlags NullishOrVoid = TypeFlags.Nullish | TypeFlags.Void;

    private readonly string constantLoops = ReadLoopMode(options["allowConstantLoopConditions"]);
    private readonly bool checksGuards = options["checkTypePredicates"].Bool();
    private readonly NullChecksNotice notice = new(options);

    public override void Register(RuleContext context)
    {
        notice.Check(context);
        context.OnTest(test =>
        {
            if (test.Parent is not Loop || !IsAllowedInLoop(context.Types, test))
                CheckTruthiness(context, test);
        });
        context.On<InfixExpression>(node =>
        {
            if (node.Operator is "&&" or "||" or "&&=" or "||=")
                CheckTruthiness(context, node.Left);
            else if (node.Operator is "??" or "??=")
                CheckNullishness(context, node.Left);
            else if (Operators.IsComparison(node.Operator))
                CheckComparison(context, node, node.Left, node.Operator, node.Right);
        });
        context.On<SwitchCase>(clause =>
        {
            if (clause is { Test: { } test, Parent: SwitchStatement statement })
                CheckComparison(context, test, statement.Discriminant, "===", test);
        });
        context.On<MemberExpression>(member =>
        {
            if (member.Optional)
                CheckOptionalLink(context, member, member.Object);
        });
        context.On<CallExpression>(call =>
        {
            if (checksGuards)
                CheckGuard(context, call);
            if (context.ArrayPredicateOf(call) is { } predicate)
                CheckPredicate(context, predicate);
            if (call.Optional)
                CheckOptionalLink(context, call, call.Callee);
        });
    }

    private static string ReadLoopMode(Option mode)
    {
        if (mode.IsBool)
            return mode.Bool() ? "always" : "never";
        return mode.OneOf("never", "always", "only-allowed-literals");
    }

    private static void CheckTruthiness(RuleContext context, Node condition)
    {
        var (tested, isNegated) = (condition, false);
        while (tested is UnaryExpression { Operator: "!" } not)
            (tested, isNegated) = (not.Argument, !isNegated);

        // The left side is checked wherever it stands.
        if (tested is LogicalExpression { Operator: not "??" } logical)
        {
            if (IsOnlyTested(logical))
                CheckTruthiness(context, logical.Right);
            return;
        }
        var type = context.Types.ConstrainedOf(tested);
        if (type.HasPart(Undecided) || (type.MayBeTruthy && type.MayBeFalsy) || context.Types.IsUncheckedItem(tested))
            return;
        if (type.IsNever)
            ReportNever(context, condition);
        else if (type.MayBeTruthy != isNegated)
            context.Report(condition, "alwaysTruthy", Verdict(condition, "always truthy"));
        else
            context.Report(condition, "alwaysFalsy", Verdict(condition, "always falsy"));
    }

    /// <summary>Not so in <c>(isOn &amp;&amp; item) || other</c>, where the item is the result.</summary>
    private static bool IsOnlyTested(Node value) => value.Parent switch
    {
        LogicalExpression logical => (logical.Operator == "&&" && logical.Left == value) || IsOnlyTested(logical),
        var parent => value.Negation is not null || parent!.OwnTest == value,
    };

    private static void CheckNullishness(RuleContext context, Node value)
    {
        var type = context.Types.ConstrainedOf(value);
        if (type.HasPart(Undecided))
            return;
        if (type.IsNever)
            ReportNever(context, value);
        else if (type.IsAlways(TypeFlags.Nullish))
            context.Report(value, "alwaysNullish", Verdict(value, "always null or undefined"));
        else if (!type.HasPart(NullishOrVoid) && !context.Types.MayBeMissing(value))
            context.Report(value, "neverNullish", Verdict(value, "never null or undefined"));
    }

    private static string Verdict(Node value, string fact) =>
        $"By its type, '{Wording.Excerpt(value.Text)}' is {fact}. Remove the test, or correct the type.";

    private static void ReportNever(RuleContext context, Node value) =>
        context.Report(value, "never", Verdict(value, "never given a value"));

    private static void CheckComparison(RuleContext context, Node place, Node left, string op, Node right)
    {
        var leftType = context.Types.ConstrainedOf(left);
        var rightType = context.Types.ConstrainedOf(right);
        if (OnlyValueOf(leftType) is { } first && OnlyValueOf(rightType) is { } second)
        {
            var outcome = ConstantOperators.Apply(first, op, second)?.ToString() ?? "the same";
            var message = $"'{leftType} {op} {rightType}' is always {outcome}. Remove the test, or correct the types.";
            context.Report(place, "comparisonBetweenLiteralTypes", message);
        }
        else if (context.Types.Options.StrictNullChecks
            && (Excludes(leftType, op, rightType) || Excludes(rightType, op, leftType)))
        {
            var message = $"'{leftType}' and '{rightType}' share no value. Remove the test, or correct the types.";
            context.Report(place, "noOverlapBooleanExpression", message);
        }
    }

    private static Constant? OnlyValueOf(TsType type) => type.Flags switch
    {
        TypeFlags.Undefined => Constant.Undefined,
        TypeFlags.Null => new(null),
        _ => type.Value is { } value ? new(value) : null,
    };

    private static bool Excludes(TsType type, string op, TsType nullish)
    {
        if (nullish.Flags is not (TypeFlags.Null or TypeFlags.Undefined))
            return false;
        var strictMatches = nullish.Is(TypeFlags.Null) ? TypeFlags.Null : TypeFlags.VoidLike;
        return !type.HasPart(Undecided | (op is "==" or "!=" ? NullishOrVoid : strictMatches));
    }

    private static void CheckOptionalLink(RuleContext context, Node link, Node owner)
    {
        var types = context.Types;
        var type = types.ConstrainedOf(owner);
        var isNeeded = type.HasPart(Undecided)
            || (type.IsNullable && !types.IsNullableOnlyByChain(owner))
            || types.ChainsFromUncheckedItem(link);
        if (isNeeded)
            return;
        var token = owner.FindAfter("?.");
        var message = $"By its type, '{Wording.Excerpt(owner.Text)}' is never null or undefined here. Remove the '?.'.";
        var plain = link is MemberExpression { Computed: false } ? "." : "";
        context.Report(token, "neverOptionalChain", message)
            .Suggest("suggestRemoveOptionalChain", "Remove the '?.'.", Fix.Replace(token, plain));
    }

    private static void CheckGuard(RuleContext context, CallExpression call)
    {
        if (context.Types.GuardOf(call, TypeFlags.Void | TypeFlags.BooleanLike) is not var (argument, guarded))
            return;
        if (guarded is null)
        {
            CheckTruthiness(context, argument);
            return;
        }

        // A guard for a type with more optional properties still tells something, so a subtype is not enough.
        var type = context.Types.ConstrainedOf(argument);
        if (!type.IsAnyOrUnknown && type.IsAssignableTo(guarded) && (guarded.IsUnion || guarded.IsAssignableTo(type)))
            context.Report(argument, "typeGuardAlreadyIsType", Verdict(argument, $"already '{guarded}'"));
    }

    private static void CheckPredicate(RuleContext context, Node predicate)
    {
        var onlyResult = (predicate as Function)?.Body switch
        {
            BlockStatement block => block.Body is [ReturnStatement only] ? only.Argument : null,
            var expression => expression,
        };
        if (onlyResult is not null)
        {
            CheckTruthiness(context, onlyResult);
            return;
        }
        var signatures = context.Types.ConstrainedOf(predicate).LeafParts.SelectMany(part => part.CallSignatures);
        var results = PredicateCalls.ResultsOf(signatures);
        if (results.Count == 0 || results.Exists(type => type.IsAnyOrUnknown || type.IsTypeParameter))
            return;
        const string Advice = "so it tests nothing. Return a condition, or remove the call.";
        if (!results.Exists(type => type.MayBeFalsy))
            context.Report(predicate, "alwaysTruthyFunc", $"This callback's result is always truthy, {Advice}");
        else if (!results.Exists(type => type.MayBeTruthy))
            context.Report(predicate, "alwaysFalsyFunc", $"This callback's result is always falsy, {Advice}");
    }

    private bool IsAllowedInLoop(FileTypes types, Node test) => constantLoops switch
    {
        "always" => types.ConstrainedOf(test).Value is true,
        "only-allowed-literals" => test is BooleanLiteral or NumberLiteral { Value: 0 or 1 },
        _ => false,
    };
}
