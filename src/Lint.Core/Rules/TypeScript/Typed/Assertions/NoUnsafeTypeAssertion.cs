namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unsafe-type-assertion", RuleType.Problem, "Reports an assertion that narrows a type.",
    NeedsTypes = true)]
[Example("declare const id: string | number;\nconst text = id as string;",
    "declare const id: string | number;\nconst text = String(id);")]
internal sealed class NoUnsafeTypeAssertion : Rule
{
    public override void Register(RuleContext context) => context.On<TSWrapperExpression>(node =>
    {
        if (node.AssertedType is not { ReferencedName: not "const" } annotation)
            return;
        var actual = context.Types.Of(node.Expression);
        var asserted = context.Types.Of(annotation);
        if (actual != asserted && Judge(node.Expression, actual, asserted) is var (id, message))
            context.Report(node, id, message);
    });

    private static (string Id, string Message)? Judge(Node value, TsType actual, TsType asserted)
    {
        if (actual.LeaksAnyInto(asserted, value))
            return ("unsafeOfAnyTypeAssertion", $"A value of {actual.UnsafeName} may be anything. Use a type guard.");
        if ((asserted.IsAny && actual.IsUnknown) || asserted.LeaksAnyInto(actual))
            return ("unsafeToAnyTypeAssertion", $"Asserting {asserted.UnsafeName} turns checks off. Name the type.");

        // Widened, a literal's extra properties do not count against it.
        var source = actual.Is(ObjectFlags.ObjectLiteral) ? actual.Widened : actual;
        if (source.IsAssignableTo(asserted))
            return null;
        if (asserted is { IsTypeParameter: true, BaseConstraint: null })
            return ("unsafeToUnconstrainedTypeAssertion", $"'{asserted}' may stand for any type. Do not assert it.");
        if (asserted is { IsTypeParameter: true, BaseConstraint: { } bound } && source.IsAssignableTo(bound))
        {
            return ("unsafeTypeAssertionAssignableToConstraint",
                $"The value suits the constraint of '{asserted}', which may itself be narrower. Use the constraint.");
        }
        return ("unsafeTypeAssertion", $"The value need not be of type '{asserted}'. Use a type guard.");
    }
}
