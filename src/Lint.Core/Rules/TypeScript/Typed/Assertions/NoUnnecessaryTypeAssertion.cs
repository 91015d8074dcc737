namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unnecessary-type-assertion", RuleType.Suggestion,
    "Reports an assertion that makes no difference.", Fixable = Fixable.Code, Recommended = true, NeedsTypes = true)]
[Option("checkLiteralConstAssertions: false", "Also reports 'as const' on a literal that would keep its type anyway.")]
[Option("typesToIgnore: []", "Types that may always be asserted, as they are written.")]
[Example("const size = 'text'.length as number;", "const size = 'text'.length;")]
internal sealed class NoUnnecessaryTypeAssertion(RuleOptions options) : Rule
{
    private const string Unchanged = "unnecessaryAssertion";
    private const string Accepted = "contextuallyUnnecessary";

    private readonly bool checksLiteralConst = options["checkLiteralConstAssertions"].Bool();
    private readonly string[] ignoredTypes = options["typesToIgnore"].Strings();

    public override void Register(RuleContext context) => context.On<TSWrapperExpression>(node =>
    {
        if (node is TSNonNullExpression nonNull)
            CheckNonNull(context, nonNull);
        else if (node.AssertedType is { } annotation && !ignoredTypes.Contains(annotation.Text))
            CheckAssertion(context, node);
    });

    private static Finding Report(RuleContext context, Node node, string id) => context.Report(node, id, id == Unchanged
        ? "The value already has this type. Remove the assertion."
        : "The value is accepted here as it is. Remove the assertion.");

    private static void CheckNonNull(RuleContext context, TSNonNullExpression node)
    {
        var id = NonNullAssertions.IsNeedless(context, node) ? Unchanged
            : NonNullAssertions.IsNeedlessInPlace(context.Types, node) ? Accepted
            : null;
        if (id is not null)
            Report(context, node, id).WithFix(Fix.Remove(node.LastToken));
    }

    private void CheckAssertion(RuleContext context, TSWrapperExpression node)
    {
        var assertion = new Assertion(context.Types, node);
        if (assertion.IsConst && !(checksLiteralConst && assertion.Asserted.Is(TypeFlags.Literal)))
            return;
        if (!assertion.ChangesNothing)
        {
            CheckPlace(context, assertion);
        }
        else if (assertion.MayGuideInference)
        {
            context.Report(node, "contextuallyInferredTypeArguments",
                "This assertion at most decides the call's type arguments. Write those, or remove it.");
        }
        else
        {
            Report(context, node, Unchanged).WithFix(AssertionRemoval.Outermost(node));
        }
    }

    private static void CheckPlace(RuleContext context, Assertion assertion)
    {
        var node = assertion.Node;
        var place = new AssertionPlace(context.Types, assertion);
        if (place.AcceptsOperand)
            Report(context, node, Accepted).WithFix(AssertionRemoval.Outermost(node));
        else if (assertion.IsRoundTrip)
            Report(context, node, Unchanged).WithFix(AssertionRemoval.All(assertion));
        else if (place.AcceptsOriginal)
            Report(context, node, Accepted).WithFix(AssertionRemoval.All(assertion));
    }
}
