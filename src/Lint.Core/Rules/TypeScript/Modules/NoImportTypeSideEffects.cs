namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-import-type-side-effects", RuleType.Problem,
    "Reports imports whose names all have type, which leave an empty import behind.", Fixable = Fixable.Code)]
[Example("import { type User } from './user';", "import type { User } from './user';")]
internal sealed class NoImportTypeSideEffects : Rule
{
    public override void Register(RuleContext context) => context.On<ImportDeclaration>(node =>
    {
        if (node is not { ImportKind: not "type", Specifiers: [_, ..] names } || !Array.TrueForAll(names, IsType))
            return;
        var removals = names.Select(name => Fix.Remove(name.Start, name.FirstToken.TokenAfter.Start));
        context.Report(node, "useTopLevelQualifier",
            "This imports only types, but the module may still be loaded. Write 'import type'.")
            .WithFix([Fix.After(node.FirstToken, " type"), .. removals]);
    });

    private static bool IsType(ImportBinding name) => name is ImportSpecifier { ImportKind: "type" };
}
