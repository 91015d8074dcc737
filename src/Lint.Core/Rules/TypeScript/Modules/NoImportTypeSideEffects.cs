namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-import-type-side-effects", RuleType.Problem, "Reports imports whose names all have type, which leave an empty import behind.", Fixable = Fixable.Code)]
[Example("import { type User } from './user';", "import type { User } from './user';")]
internal sealed class NoImportTypeSideEffects : Rule
{
    public override void Register(RuleContext context) => context.On<ImportDeclaration>(node =>
    {
        if (node is not { ImportKind: not "type", Specifiers: [_, ..] } || !Array.TrueForAll(node.Specifiers, specifier => specifier is ImportSpecifier { ImportKind: "type" }))
            return;
        context.Report(node, "useTopLevelQualifier", "This imports only types, but the module may still be loaded. Write 'import type'.")
            .WithFix([Fix.After(node.FirstToken, " type"), .. node.Specifiers.Select(specifier => Fix.Remove(specifier.Start, specifier.FirstToken.TokenAfter.Start))]);
    });
}
