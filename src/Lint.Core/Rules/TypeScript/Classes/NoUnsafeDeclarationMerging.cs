namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unsafe-declaration-merging", RuleType.Problem,
    "Reports a class and an interface of one name, whose merged members nothing initializes.", Recommended = true)]
[Example("interface Cart { total: number }\nclass Cart {}",
    "interface Priced { total: number }\nclass Cart implements Priced { total = 0; }")]
internal sealed class NoUnsafeDeclarationMerging : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var variable in context.Scopes.Variables)
        {
            var isMergedClass = variable.Definitions.Count > 1 && variable.Has(DefinitionKind.ClassName);
            if (!isMergedClass || !variable.Definitions.Any(definition => definition.Node is TSInterfaceDeclaration))
                continue;
            foreach (var definition in variable.Definitions.Where(IsReported))
                context.Report(definition.Name, "unsafeMerging",
                    $"The interface '{variable.Name}' adds members to the class that nothing initializes. "
                    + "Rename one of them.");
        }
    }

    // typescript-eslint passes over an interface with type parameters.
    private static bool IsReported(Definition definition) =>
        definition.Node is ClassDeclaration or TSInterfaceDeclaration { TypeParameters: null };
}
