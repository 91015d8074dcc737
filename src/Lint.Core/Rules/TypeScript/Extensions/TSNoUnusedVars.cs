using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unused-vars", RuleType.Problem,
    "Reports variables, types, parameters and imports that are never used.", Fixable = Fixable.Code,
    HasSuggestions = true, Recommended = true)]
[Option("enableAutofixRemoval: { imports: false }",
    "Makes the removal of an unused import a fix and not a suggestion.")]
[Example("type Id = string;\nexport const id = 'a';", "type Id = string;\nexport const id: Id = 'a';")]
internal sealed class TSNoUnusedVars(RuleOptions options) : UnusedVariableRule(options)
{
    private readonly bool fixImports = options[0].Maybe("enableAutofixRemoval")["imports"].Bool();

    // Other rules see the marks, as they do in ESLint: the core rule then leaves these variables alone too.
    public override void Register(RuleContext context)
    {
        context.On<Program>(_ =>
            MarkUsed(context, variable => variable.Definitions.Any(definition => IsAmbient(definition, context.File))));
        context.OnExit<Program>(_ =>
            MarkUsed(context, variable => variable.IsParameterProperty || variable.Definitions.Any(NeedsNoUse)));
        base.Register(context);
    }

    /// <summary>For other rules, which cannot count on this one's marks.</summary>
    public static bool IsUnused(Variable variable) =>
        variable.Scope.Kind != ScopeKind.FunctionExpressionName
        && !variable.Definitions.Any(NeedsNoUse)
        && !HasUse(variable);

    protected override bool IsUsed(Variable variable) => HasUse(variable);

    protected override bool IsExported(Variable variable) => HasExport(variable);

    private static bool HasUse(Variable variable) =>
        variable is { IsMarkedUsed: true } or { IsFromLib: true }
        || VariableUsage.IsRead(variable, reference => Counts(reference, variable))
        || HasExport(variable)
        || variable.References.Any(IsKeyOfEmptinessTest)
        || IsNamedInSignature(variable);

    // As in: for (const key in map) return true;
    private static bool IsKeyOfEmptinessTest(Reference reference) =>
        VariableUsage.EmptinessTest(reference) is { Body: not BlockStatement { Body.Length: > 1 } } loop
        && loop.Left.Contains(reference.Identifier);

    // Exporting a type does not export the value that shares its name.
    private static bool HasExport(Variable variable) => variable.Definitions.Any(definition =>
        definition.IsExported && (definition.Meaning != Meaning.Type || !variable.IsValue));

    protected override bool IsMentioned(Variable parameter) =>
        parameter.References.Any(reference => !IsInType(reference, parameter));

    protected override Finding ReportUsedIgnored(RuleContext context, Variable variable, string message) =>
        context.Report(NameSpan(variable), "usedIgnoredVar", message);

    protected override void Report(RuleContext context, Variable variable, HashSet<Node> reported)
    {
        var onlyAsType = variable.References.Any(reference => IsInType(reference, variable));
        var message = Describe(variable, onlyAsType ? "only its type is used" : "never used");
        var finding = context.Report(NameSpan(variable), onlyAsType ? "usedOnlyAsType" : "unusedVar", message);
        if (onlyAsType || variable.Definitions is not [var definition])
            return;
        if (definition.Node is TSInterfaceDeclaration or TSTypeAliasDeclaration)
            finding.Suggest("removeUnusedVar", $"Remove '{variable.Name}'.", RemoveWithLines(definition.Node));
        if (definition.Kind != DefinitionKind.ImportBinding)
            return;
        var (edit, isWhole) = RemoveImport(definition, reported);
        if (fixImports)
            finding.WithFix(edit);
        else if (isWhole)
            finding.Suggest("removeUnusedImportDeclaration", "Remove the import.", edit);
        else
            finding.Suggest("removeUnusedVar", $"Remove '{variable.Name}'.", edit);
    }

    // The finding for the last unused name of a group removes the whole group.
    private static (TextEdit? Edit, bool IsWhole) RemoveImport(Definition definition, HashSet<Node> reported)
    {
        if (definition.Parent is not ImportDeclaration import)
            return (RemoveWithLines(definition.Parent!), true);
        var isLast = import.Specifiers[^1] == definition.Node;
        if (isLast && import.Specifiers.All(reported.Contains))
            return (RemoveWithLines(import), true);
        var emptiesBraces = isLast
            && definition.Node is ImportSpecifier
            && import.Specifiers.OfType<ImportSpecifier>().All(reported.Contains);
        return emptiesBraces
            ? (BindingRemoval.RemoveNamedImports(import), false)
            : (BindingRemoval.RemoveItem(definition.Node), false);
    }

    private static TextSpan NameSpan(Variable variable)
    {
        var place = PlaceOf(variable);
        return place is Identifier name ? name.NameSpan : place.Span;
    }

    private static TextEdit RemoveWithLines(Node node)
    {
        var source = node.Tree.Source;
        var end = node.EndLine < source.LineCount ? source.LineStart(node.EndLine + 1) : source.Text.Length;
        var lines = new TextSpan(source.LineStart(node.Line), end);
        return Fix.Remove(source.Slice(lines).Trim() == node.Text ? lines : node.Span);
    }

    private static bool IsInType(Reference reference, Variable variable) => reference.IsValueReference
        ? reference.Identifier.Parent is TSTypePredicate || reference.IsInTypeQuery
        : variable.Has(DefinitionKind.Variable);

    private static bool Counts(Reference reference, Variable variable)
    {
        if (IsInType(reference, variable) && !variable.Has(DefinitionKind.ImportBinding))
            return false;
        for (var i = 0; i < variable.Definitions.Count; i++)
        {
            var own = variable.Definitions[i].Node;
            var isType = own is TSInterfaceDeclaration or TSTypeAliasDeclaration;
            if ((isType || own is TSModuleDeclaration or TSEnumDeclaration) && own.Contains(reference.Identifier))
                return false;
        }
        return true;
    }

    private static void MarkUsed(RuleContext context, Predicate<Variable> needsNoUse)
    {
        foreach (var variable in context.Scopes.Variables)
            variable.IsMarkedUsed |= needsNoUse(variable);
    }

    // typescript-eslint counts each name in the parameters of a signature or a setter as a use, in their types too.
    private static bool IsNamedInSignature(Variable variable) =>
        variable.Scope.Block.Tree.Root.Once(static root => NamesInSignatures(root))[variable.Name]
            .Any(name => variable.Scope.Manager.ScopeOf(name).Find(name.Name) == variable);

    private static ILookup<string, Identifier> NamesInSignatures(Node root) => root.Subtree
        .Where(node => node is (ISignature and not Function) or Function { Parent: KeyedMember { MemberKind: "set" } })
        .SelectMany(signature => ((ISignature)signature).Params)
        .SelectMany(parameter => parameter.Subtree)
        .OfType<Identifier>()
        .ToLookup(name => name.Name);

    private static bool NeedsNoUse(Definition definition) => definition
        is { Kind: DefinitionKind.TSEnumMemberName }
        or { Node: TSMappedType }
        or { Kind: DefinitionKind.Parameter, Node: not Function }
        or { Kind: DefinitionKind.Parameter, Name: Identifier { Name: "this" } };

    // An ambient block exports all that it declares, unless it has a statement that says what it exports.
    private static bool IsAmbient(Definition definition, SourceFile file) =>
        definition.Kind is not (DefinitionKind.Parameter or DefinitionKind.ImportBinding)
        && (definition.Parent ?? definition.Node).Parent is StatementList block and (Program or TSModuleBlock)
        && (file.IsDeclarationFile || block.IsInAmbientModule)
        && !Array.Exists(block.Body, ListsExports);

    private static bool ListsExports(Node statement) =>
        statement is ExportNamedDeclaration { Declaration: null } or ExportAllDeclaration or TSExportAssignment
            or ExportDefaultDeclaration { Declaration: Identifier };
}
