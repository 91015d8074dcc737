namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-extra-non-null-assertion", RuleType.Problem,
    "Reports a ! that repeats another or stands before ?.", Fixable = Fixable.Code, Recommended = true)]
[Example("const name = user!!.name;", "const name = user!.name;")]
internal sealed class NoExtraNonNullAssertion : Rule
{
    public override void Register(RuleContext context) => context.On<TSNonNullExpression>(node =>
    {
        var isRedundant = node.Parent switch
        {
            TSNonNullExpression => true,
            MemberExpression { Optional: true } member => member.Object == node,
            CallExpression { Optional: true } => node.IsCallee,
            _ => false,
        };
        if (isRedundant)
            context.Report(node, "noExtraNonNullAssertion", "This '!' adds nothing. Remove it.")
                .WithFix(Fix.Remove(node.LastToken));
    });
}
