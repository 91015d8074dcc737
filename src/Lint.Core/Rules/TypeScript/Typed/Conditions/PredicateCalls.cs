namespace Lint.Rules.TypeScript;

/// <summary>Calls that test an argument, or that take a function which tests something.</summary>
internal static class PredicateCalls
{
    /// <summary>The callback of an array's <c>filter</c>, <c>find</c>, <c>some</c> and the like.</summary>
    public static Node? ArrayPredicateOf(this RuleContext context, CallExpression call)
    {
        if (call is not { Callee: MemberExpression member, Arguments: [var predicate, ..] })
            return null;
        var takesPredicate = member.EvaluatedName(context.Scopes)
            is "every" or "filter" or "find" or "findIndex" or "findLast" or "findLastIndex" or "some";
        return takesPredicate && context.Types.ConstrainedOf(member.Object).LeafParts.Any(part => part.IsArrayOrTuple)
            ? predicate
            : null;
    }

    /// <summary>The argument of a function that is declared with a bare <c>asserts x</c>.</summary>
    public static Node? AssertedArgumentOf(this FileTypes types, CallExpression call) =>
        types.GuardOf(call, TypeFlags.Void) is (var argument, null) ? argument : null;

    /// <summary>The argument that a type guard or an assertion tests, and the type that it is tested for.</summary>
    /// <param name="results">What such a call gives. Asking for that first spares most calls their signature.</param>
    public static (Node Argument, TsType? Type)? GuardOf(this FileTypes types, CallExpression call, TypeFlags results)
    {
        if (call.Arguments.Length == 0 || !types.Of(call).HasPart(results))
            return null;
        if (types.SignatureOf(call)?.Predicate is not
            { Kind: PredicateKind.Identifier or PredicateKind.AssertsIdentifier } predicate)
            return null;
        var placed = call.Arguments.TakeWhile(argument => argument is not SpreadElement);
        return placed.ElementAtOrDefault(predicate.ParameterIndex) is { } tested ? (tested, predicate.Type) : null;
    }

    /// <summary>What the functions in a type return, with type parameters replaced by their constraints.</summary>
    public static List<TsType> ResultsOf(IEnumerable<TsSignature> signatures) =>
        [.. signatures.Select(signature => signature.ReturnType.ParameterConstraint ?? signature.ReturnType)];
}
