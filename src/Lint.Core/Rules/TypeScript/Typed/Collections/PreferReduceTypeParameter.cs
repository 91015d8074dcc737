namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-reduce-type-parameter", RuleType.Problem,
    "Requires a type argument for reduce in place of an assertion on its first value.",
    Fixable = Fixable.Code, NeedsTypes = true)]
[Example("[1].reduce((all, size) => [size, ...all], [] as number[]);",
    "[1].reduce<number[]>((all, size) => [size, ...all], []);")]
internal sealed class PreferReduceTypeParameter : Rule
{
    public override void Register(RuleContext context) => context.On<CallExpression>(call =>
    {
        if (call is not { Callee: MemberExpression member, Arguments: [_, TSWrapperExpression seed, ..] })
            return;
        if (seed.AssertedType is not { } asserted || member.EvaluatedName(context.Scopes) != "reduce")
            return;
        var types = context.Types;
        if (!types.ConstrainedOf(member.Object).LeafParts.All(part => part.IsArrayOrTuple))
            return;
        if (!types.Of(seed.Expression).IsAssignableTo(types.Of(asserted)))
            return;
        var message =
            $"An assertion checks less. Pass '{Wording.Excerpt(asserted.Text)}' to 'reduce' as a type argument.";
        context.Report(seed, "preferTypeParameter", message).WithFix(
            Fix.After(member, call.TypeArguments is null ? $"<{asserted.Text}>" : ""),
            Fix.Replace(seed, seed.Expression.Text));
    });
}
