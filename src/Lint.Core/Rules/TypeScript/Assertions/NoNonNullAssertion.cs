namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-non-null-assertion", RuleType.Problem,
    "Reports the ! that asserts that a value is not null.", HasSuggestions = true)]
[Example("const name = user!.name;", "const name = user?.name;")]
internal sealed class NoNonNullAssertion : Rule
{
    public override void Register(RuleContext context) => context.On<TSNonNullExpression>(node =>
    {
        var bang = node.LastToken;
        TextEdit[] edits = node.Parent switch
        {
            MemberExpression member when member.Object != node || IsChanged(member) => [],
            MemberExpression { Optional: true } => [Fix.Remove(bang)],
            MemberExpression { Computed: true } => [Fix.Replace(bang, "?.")],
            MemberExpression => [Fix.Remove(bang), Fix.Before(node.TokenAfterParens, "?")],
            CallExpression call when call.Callee == node => [Fix.Replace(bang, call.Optional ? "" : "?.")],
            _ => [],
        };
        context.Report(node, "noNonNull", "'!' switches off the check for null without making it safe. Handle null.")
            .Suggest("suggestOptionalChain", "Use '?.', which checks when it runs.", edits);
    });

    private static bool IsChanged(MemberExpression member) =>
        Patterns.IsAssignedTo(member) || member.Parent is UpdateExpression or UnaryExpression { Operator: "delete" };
}
