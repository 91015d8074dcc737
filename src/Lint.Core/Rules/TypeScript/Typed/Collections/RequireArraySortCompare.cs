namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/require-array-sort-compare", RuleType.Problem,
    "Requires a comparison function for sort and toSorted, which otherwise order items as text.", NeedsTypes = true)]
[Option("ignoreStringArrays: true", "Ignores arrays of strings.")]
[Example("[10, 9].sort();", "[10, 9].sort((a, b) => a - b);")]
internal sealed class RequireArraySortCompare(RuleOptions options) : Rule
{
    private readonly bool ignoresStrings = options["ignoreStringArrays"].Bool(true);

    public override void Register(RuleContext context) => context.On<CallExpression>(call =>
    {
        if (call is not { Arguments: [], Callee: MemberExpression member }
            || member.EvaluatedName(context.Scopes) is not (("sort" or "toSorted") and var name))
            return;
        var type = context.Types.ConstrainedOf(member.Object);
        var isIgnored = ignoresStrings && type.IsArrayOrTuple && type.TypeArguments.All(item => item.IsAlwaysString);
        if (!isIgnored && type.UnionParts.All(part => part.IsArrayOrTuple))
            context.Report(call, "requireCompare", $"'{name}' orders items as text. Pass it a comparison function.");
    });
}
