namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-find", RuleType.Suggestion,
    "Requires find in place of the first item of filter.", HasSuggestions = true, NeedsTypes = true)]
[Example("[1, 2].filter(size => size > 1)[0];", "[1, 2].find(size => size > 1);")]
internal sealed class PreferFind : Rule
{
    public override void Register(RuleContext context) => context.On<MemberExpression>(member =>
    {
        if (member.Optional || FiltersOf(member.Object, context.Scopes) is not { } filters)
            return;
        if (FirstItemRead(member, context.Scopes) is not { } read)
            return;
        if (!filters.TrueForAll(filter => IsArrayIfPresent(context.Types.ConstrainedOf(filter.Object))))
            return;
        var edits = filters.Select(filter => Fix.Replace(filter.Property, filter.Computed ? "\"find\"" : "find"))
            .Append(Fix.Remove(member.Object.TokenAfterParens.Start, read.End));
        context.Report(read, "preferFind", "'filter' goes through all items, and only the first is used. Use 'find'.")
            .Suggest("preferFindSuggestion", "Use 'find'.", edits);
    });

    /// <summary>The <c>.filter</c> of each call that the value can come from. Null if it has another source.</summary>
    private static List<MemberExpression>? FiltersOf(Node value, ScopeManager scopes) => value.SkipChain switch
    {
        SequenceExpression sequence => FiltersOf(sequence.Expressions[^1], scopes),
        ConditionalExpression choice when FiltersOf(choice.Consequent, scopes) is { } first
            && FiltersOf(choice.Alternate, scopes) is { } second => [.. first, .. second],
        CallExpression { Optional: false, Callee: MemberExpression member }
            when member.EvaluatedName(scopes) == "filter" => [member],
        _ => null,
    };

    private static Node? FirstItemRead(MemberExpression member, ScopeManager scopes)
    {
        var name = member.EvaluatedName(scopes);
        if (name == "0")
            return member;
        if (name != "at" || !member.IsCallee || member.Parent is not CallExpression { Arguments: [var index] } call)
            return null;
        var position = Constants.Evaluate(index, scopes)?.ToNumber();
        return position is double.NaN or (> -1 and < 1) ? call : null;
    }

    private static bool IsArrayIfPresent(TsType type)
    {
        var present = type.UnionParts.Where(part => !part.Is(TypeFlags.Nullish)).ToList();
        return present.Count > 0 && present.TrueForAll(part => part.IntersectionParts.All(leaf => leaf.IsArrayOrTuple));
    }
}
