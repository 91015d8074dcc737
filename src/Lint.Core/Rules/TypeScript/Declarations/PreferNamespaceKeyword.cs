namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-namespace-keyword", RuleType.Suggestion, "Reports the keyword module on a namespace.",
    Fixable = Fixable.Code, Recommended = true)]
[Example("module Cart {}", "namespace Cart {}")]
internal sealed class PreferNamespaceKeyword : Rule
{
    public override void Register(RuleContext context) => context.On<TSModuleDeclaration>(node =>
    {
        if (node is { Kind: "module", Id: not Literal })
            context.Report(node, "useNamespace", $"'{node.Id.Text}' is not a module. Declare it with 'namespace'.")
                .WithFix(Fix.Replace(node.Id.TokenBefore, "namespace"));
    });
}
