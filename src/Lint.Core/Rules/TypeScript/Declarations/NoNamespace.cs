namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-namespace", RuleType.Suggestion, "Reports namespaces, which modules have replaced.",
    Recommended = true)]
[Option("allowDeclarations: false", "Allows declare namespace.")]
[Option("allowDefinitionFiles: true", "Allows namespaces in .d.ts files.")]
[Example("namespace Cart {\n  export const limit = 5;\n}", "export const limit = 5;")]
internal sealed class NoNamespace(RuleOptions options) : Rule
{
    private readonly bool allowDeclared = options["allowDeclarations"].Bool();
    private readonly bool allowDefinitionFiles = options["allowDefinitionFiles"].Bool(true);

    public override void Register(RuleContext context) => context.On<TSModuleDeclaration>(node =>
    {
        var isAllowed = (allowDefinitionFiles && context.File.IsDeclarationFile)
            || (allowDeclared && (node.Declare || node.IsInAmbientModule));
        if (node is { Global: false, Id: not Literal } && !isAllowed)
            context.Report(node, "moduleSyntaxIsPreferred",
                $"Use a module with imports and exports in place of the namespace '{node.Id.Text}'.");
    });
}
