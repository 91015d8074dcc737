namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/consistent-type-exports", RuleType.Suggestion,
    "Requires export type for what is only a type.", Fixable = Fixable.Code, NeedsTypes = true)]
[Option("fixMixedExportsWithInlineTypeSpecifier: false",
    "Fixes a list with values as { type A, b }, not as two lists.")]
[Example("type Id = string;\nexport { Id };", "type Id = string;\nexport type { Id };")]
internal sealed class ConsistentTypeExports(RuleOptions options) : Rule
{
    private const string AllTypesMessage = "This exports only types. Write 'export type'.";

    private readonly bool fixesInline = options["fixMixedExportsWithInlineTypeSpecifier"].Bool();

    public override void Register(RuleContext context)
    {
        context.On<ExportNamedDeclaration>(node => CheckList(context, node));
        context.On<ExportAllDeclaration>(node =>
        {
            if (node.ExportKind == "type" || context.Types.SymbolOf(node.Source) is not { } module)
                return;

            // What comes through 'export type *' is listed among the properties, but cannot be looked up.
            if (module.Type.Properties.Any(export => module.Type.Property(export.Name) is not null))
                return;
            context.Report(node, "typeOverValue", AllTypesMessage).WithFix(Fix.Before(node.FindToken("*"), "type "));
        });
    }

    /// <summary>Null if the name cannot be resolved.</summary>
    private static bool? IsOnlyType(TsSymbol? symbol)
    {
        if (symbol is null || symbol.Resolved.IsUnknown)
            return null;
        if (symbol.Declarations.Any(IsTypeOnlyAlias))
            return true;
        if (symbol.Is(SymbolFlags.Value))
            return false;
        return symbol.Is(SymbolFlags.Alias) ? IsOnlyType(symbol.NextAliased) : true;
    }

    private static bool IsTypeOnlyAlias(TsNode declaration) =>
        declaration.Kind is >= TsKind.ImportEqualsDeclaration and <= TsKind.ExportSpecifier
        && declaration.Ancestors.Take(2).Prepend(declaration).Any(node => node.IsTypeOnly);

    private static string ListOf(IEnumerable<ExportSpecifier> items) => string.Join(", ", items.Select(TextOf));

    private static string TextOf(ExportSpecifier item) =>
        item.Local.Text == item.Exported.Text ? item.Local.Text : $"{item.Local.Text} as {item.Exported.Text}";

    private void CheckList(RuleContext context, ExportNamedDeclaration node)
    {
        if (node.ExportKind == "type" || node.Specifiers.Length == 0)
            return;
        var marked = Array.FindAll(node.Specifiers, item => item.ExportKind == "type");
        var byKind = node.Specifiers.Except(marked).ToLookup(item => IsOnlyType(context.Types.SymbolOf(item.Exported)));
        var types = byKind[true].ToList();
        if (types.Count == 0)
            return;
        if (!byKind.Contains(false))
        {
            var removals = marked.Select(item => TypedSyntax.RemoveKeyword(item.FirstToken));
            context.Report(node, "typeOverValue", AllTypesMessage)
                .WithFix(removals.Append(Fix.After(node.FirstToken, " type")));
            return;
        }
        var names = string.Join(", ", types.Select(item => item.Local.PlainName));
        var finding = types.Count == 1
            ? context.Report(node, "singleExportIsType", $"{names} is only a type. Export it with 'type'.")
            : context.Report(node, "multipleExportsAreTypes", $"{names} are only types. Export them with 'type'.");
        if (fixesInline)
        {
            finding.WithFix(types.Select(item => Fix.Before(item, "type ")));
            return;
        }
        var source = node.Source is { } module ? $" from '{module.Value}'" : "";
        var inBraces = node.FindToken("{").Until(node.Specifiers[^1].FindAfter("}"));
        finding.WithFix(
            Fix.Before(node, $"export type {{ {ListOf(types.Concat(marked))} }}{source};\n"),
            Fix.Replace(inBraces, $" {ListOf(node.Specifiers.Except(types).Except(marked))} "));
    }
}
