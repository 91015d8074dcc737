namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/non-nullable-type-assertion-style", RuleType.Suggestion,
    "Prefers ! to an assertion that only removes null and undefined.", Fixable = Fixable.Code, NeedsTypes = true)]
[Example("const last = [1, 2].pop() as number;", "const last = [1, 2].pop()!;")]
internal sealed class NonNullableTypeAssertionStyle : Rule
{
    public override void Register(RuleContext context) => context.On<TSWrapperExpression>(node =>
    {
        if (node.AssertedType is not { ReferencedName: not "const" } annotation)
            return;
        var actual = context.Types.Of(node.Expression);
        if (!actual.HasPart(TypeFlags.Nullish))
            return;
        var present = actual.UnionParts.Where(part => !part.Is(TypeFlags.Nullish)).ToHashSet();
        var asserted = context.Types.Of(annotation);
        if (!present.SetEquals(asserted.UnionParts) || MayBeNullish(asserted))
            return;
        context.Report(node, "preferNonNullAssertion", "This only rules out null and undefined. Write '!' instead.")
            .WithFix(Fix.Replace(node, node.Expression.TextAtLeast(Precedence.Update) + "!"));
    });

    private static bool MayBeNullish(TsType type) => type.UnionParts.Any(part => part.IsTypeParameter
        ? part.BaseConstraint is not { } bound || bound.HasPart(TypeFlags.Nullish)
        : part.Is(TypeFlags.Nullish));
}
