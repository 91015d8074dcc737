namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/consistent-type-imports", RuleType.Suggestion,
    "Requires or forbids import type for names that are only used as types.", Fixable = Fixable.Code)]
[Option("prefer: \"type-imports\" | \"no-type-imports\"", "Which to use.")]
[Option("fixStyle: \"separate-type-imports\" | \"inline-type-imports\"",
    "Whether the fix writes import type { A } or import { type A }.")]
[Option("disallowTypeAnnotations: true", "Reports import() in a type.")]
[Example("import { User } from './user';\nlet user: User;", "import type { User } from './user';\nlet user: User;")]
internal sealed class ConsistentTypeImports(RuleOptions options) : Rule
{
    private readonly bool preferTypeImports =
        options["prefer"].OneOf("type-imports", "no-type-imports") == "type-imports";
    private readonly bool inline =
        options["fixStyle"].OneOf("separate-type-imports", "inline-type-imports") == "inline-type-imports";
    private readonly bool disallowAnnotations = options["disallowTypeAnnotations"].Bool(true);

    public override void Register(RuleContext context)
    {
        if (disallowAnnotations)
        {
            const string Message = "Import this type at the top of the file in place of 'import()'.";
            context.On<TSImportType>(node => context.Report(node, "noImportTypeAnnotations", Message));
        }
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
    private static bool EmitsMetadata(RuleContext context)
    {
        var parserOptions = context.File.LanguageOptions.RawParserOptions;
        return parserOptions["emitDecoratorMetadata"] is DataBool { Value: true }
            && parserOptions["experimentalDecorators"] is DataBool { Value: true }
            && Array.Exists(context.Tree.Nodes, node => node is Decorator);
    }

    private static void ForbidKeyword(RuleContext context, Node node, string kind)
    {
        if (kind == "type")
            context.Report(node, "avoidImportType", "The config forbids 'type' in imports. Remove the word.")
                .WithFix(TypeImportFix.RemoveKeyword(node));
    }

    private void RequireKeyword(RuleContext context, ImportDeclaration node)
    {
        var plain = Array.FindAll(node.Specifiers, name => name is not ImportSpecifier { ImportKind: "type" });
        var types = Array.FindAll(plain, name => IsOnlyType(context.Scopes.VariableOf(name.Local)));
        var areAllTypes = types.Length == plain.Length;

        // 'import type' cannot have attributes.
        if (node.ImportKind == "type" || types.Length == 0 || (areAllTypes && node.Attributes.Length > 0))
            return;
        var finding = areAllTypes
            ? context.Report(node, "typeOverValue", "All of these imports are only used as types. Write 'import type'.")
            : ReportSome(context, node, types);
        finding.WithFix(new TypeImportFix(node, types, inline).Edits());
    }

    private static Finding ReportSome(RuleContext context, ImportDeclaration node, ImportBinding[] types)
    {
        var (first, last) = (types[0], types[^1]);
        var spanned = Array.IndexOf(node.Specifiers, last) - Array.IndexOf(node.Specifiers, first) + 1;
        var place = spanned == types.Length ? first.Through(last) : node.Span;
        var names = string.Join(", ", types.Select(specifier => $"\"{specifier.Local.Name}\""));
        return context.Report(place, "someImportsAreOnlyTypes",
            $"Only the type of {names} is used. Import it with 'type'.");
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
