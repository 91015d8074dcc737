namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-non-null-asserted-optional-chain", RuleType.Problem,
    "Reports a ! after an optional chain, which can be undefined by design.", HasSuggestions = true,
    Recommended = true)]
[Example("const name = user?.name!;", "const name = user?.name;")]
internal sealed class NoNonNullAssertedOptionalChain : Rule
{
    public override void Register(RuleContext context) => context.On<TSNonNullExpression>(node =>
    {
        if (node.Expression is ChainExpression || node.Parent is ChainExpression)
        {
            context.Report(node.Expression as ChainExpression ?? (Node)node, "noNonNullOptionalChain",
                "An optional chain can give undefined, so this '!' is not safe. Remove it.")
                .Suggest("suggestRemovingNonNull", "Remove the '!'.", Fix.Remove(node.LastToken));
        }
    });
}
