namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-useless-empty-export", RuleType.Suggestion,
    "Reports export {} in a file that is a module already.", Fixable = Fixable.Code)]
[Example("export const limit = 5;\nexport {};", "export const limit = 5;")]
internal sealed class NoUselessEmptyExport : Rule
{
    public override void Register(RuleContext context)
    {
        // In a declaration file it also keeps the other declarations private.
        var statements = context.Tree.Root.Body;
        if (context.File.IsDeclarationFile || !Array.Exists(statements, ImportsOrExportsSomething))
            return;
        foreach (var statement in statements.Where(IsEmptyExport))
            context.Report(statement, "uselessExport", "The file is a module without this empty export. Remove it.")
                .WithFix(Fix.Remove(statement));
    }

    private static bool IsEmptyExport(Node statement) =>
        statement is ExportNamedDeclaration { Declaration: null, Specifiers: [] };

    private static bool ImportsOrExportsSomething(Node statement) =>
        !IsEmptyExport(statement)
        && statement is ImportDeclaration or ExportNamedDeclaration or ExportDefaultDeclaration or ExportAllDeclaration
            or TSExportAssignment or TSImportEqualsDeclaration;
}
