namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/consistent-type-imports", RuleType.Suggestion, "Requires or forbids import type for names that are only used as types.", Fixable = Fixable.Code)]
[Option("prefer: \"type-imports\" | \"no-type-imports\"", "Which to use.")]
[Option("fixStyle: \"separate-type-imports\" | \"inline-type-imports\"", "Whether the fix writes import type { A } or import { type A }.")]
[Option("disallowTypeAnnotations: true", "Reports import() in a type.")]
[Example("import { User } from './user';\nlet user: User;", "import type { User } from './user';\nlet user: User;")]
internal sealed class ConsistentTypeImports(RuleOptions options) : Rule
{
    private readonly bool preferTypeImports = options["prefer"].OneOf("type-imports", "no-type-imports") == "type-imports";
    private readonly bool inline = options["fixStyle"].OneOf("separate-type-imports", "inline-type-imports") == "inline-type-imports";
    private readonly bool disallowAnnotations = options["disallowTypeAnnotations"].Bool(true);

    public override void Register(RuleContext context)
    {
        if (disallowAnnotations)
            context.On<TSImportType>(node => context.Report(node, "noImportTypeAnnotations", "Import this type at the top of the file in place of 'import()'."));
        if (!preferTypeImports)
        {
            context.On<ImportDeclaration>(node => ForbidKeyword(context, node, node.ImportKind));
            context.On<ImportSpecifier>(node => ForbidKeyword(context, node, node.ImportKind));
        }
        else if (!EmitsMetadata(context))
        {
            context.On<ImportDeclaration>(node => RequireKeyword(context, node));
        }
    }

    // The metadata of decorators uses types as values, and only the type checker knows which.
    private static bool EmitsMetadata(RuleContext context) =>
        context.File.LanguageOptions.RawParserOptions is var raw && raw["emitDecoratorMetadata"] is DataBool { Value: true } && raw["experimentalDecorators"] is DataBool { Value: true }
        && Array.Exists(context.Tree.Nodes, node => node is Decorator);

    private static void ForbidKeyword(RuleContext context, Node node, string kind)
    {
        if (kind == "type")
            context.Report(node, "avoidImportType", "The config forbids 'type' in imports. Remove the word.").WithFix(TypeImportFix.RemoveKeyword(node));
    }

    private void RequireKeyword(RuleContext context, ImportDeclaration node)
    {
        var plain = Array.FindAll(node.Specifiers, specifier => specifier is not ImportSpecifier { ImportKind: "type" });
        var types = Array.FindAll(plain, specifier => IsOnlyType(context.Scopes.VariableOf(specifier.Local)));
        if (node.ImportKind == "type" || types.Length == 0 || (types.Length == plain.Length && node.Attributes.Length > 0))
            return;
        var areAdjacent = Array.IndexOf(node.Specifiers, types[^1]) - Array.IndexOf(node.Specifiers, types[0]) == types.Length - 1;
        var finding = types.Length == plain.Length
            ? context.Report(node, "typeOverValue", "All of these imports are only used as types. Write 'import type'.")
            : context.Report(areAdjacent ? types[0].Through(types[^1]) : node.Span, "someImportsAreOnlyTypes",
                $"Only the type of {string.Join(", ", types.Select(specifier => $"\"{specifier.Local.Name}\""))} is used. Import it with 'type'.");
        finding.WithFix(new TypeImportFix(node, types, inline).Edits());
    }

    private static bool IsOnlyType(Variable? imported)
    {
        if (imported?.References is not [_, ..] uses)
            return false;

        // A value of the same name that the file declares answers for all the uses as a value.
        var hasOwnValue = imported.Has(DefinitionKind.Variable) || imported.Has(DefinitionKind.FunctionName);
        return hasOwnValue ? uses.Any(use => use.IsTypeReference) : uses.All(IsTypeUse);
    }

    private static bool IsTypeUse(Reference reference)
    {
        if (reference.Meaning != Meaning.Value)
            return reference.Meaning == Meaning.Type;
        var name = reference.Identifier;
        while (name.Parent is TSQualifiedName || (name.Parent is MemberExpression member && member.Object == name))
            name = name.Parent;
        return name.Parent is TSTypeQuery or TSPropertySignature;
    }
}
