using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unused-vars", RuleType.Problem, "Reports variables, types, parameters and imports that are never used.", Fixable = Fixable.Code, HasSuggestions = true, Recommended = true)]
[Option("enableAutofixRemoval: { imports: false }", "Makes the removal of an unused import a fix and not a suggestion.")]
[Example("type Id = string;\nexport const id = 'a';", "type Id = string;\nexport const id: Id = 'a';")]
internal sealed class TSNoUnusedVars(RuleOptions options) : UnusedVariableRule(options)
{
    private readonly bool fixImports = options[0].Maybe("enableAutofixRemoval")["imports"].Bool();

    // Other rules see the marks, as they do in ESLint: the core rule then leaves these variables alone too.
    public override void Register(RuleContext context)
    {
        context.On<Program>(_ => MarkUsed(context, variable => variable.Definitions.Any(definition => IsAmbient(definition, context.File))));
        context.OnExit<Program>(_ => MarkUsed(context, variable => variable.IsParameterProperty || variable.Definitions.Any(NeedsNoUse)));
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
        variable is { IsMarkedUsed: true } or { IsFromLib: true } || VariableUsage.IsRead(variable, reference => Counts(reference, variable))
        || HasExport(variable)
        || variable.References.Any(reference => VariableUsage.EmptinessTest(reference) is { Body: not BlockStatement { Body.Length: > 1 } } loop && loop.Left.Contains(reference.Identifier))
        || IsNamedInSignature(variable);

    // Exporting a type does not export the value that shares its name.
    private static bool HasExport(Variable variable) =>
        variable.Definitions.Any(definition => definition.IsExported && (definition.Meaning != Meaning.Type || !variable.IsValue));

    protected override bool IsMentioned(Variable parameter) =>
        parameter.References.Any(reference => !IsInType(reference, parameter));

    protected override Finding ReportUsedIgnored(RuleContext context, Variable variable, string message) => context.Report(NameSpan(variable), "usedIgnoredVar", message);

    protected override void Report(RuleContext context, Variable variable, HashSet<Node> reported)
    {
        var onlyAsType = variable.References.Any(reference => IsInType(reference, variable));
        var finding = context.Report(NameSpan(variable), onlyAsType ? "usedOnlyAsType" : "unusedVar", Describe(variable, onlyAsType ? "only its type is used" : "never used"));
        if (onlyAsType || variable.Definitions is not [var definition])
            return;
        if (definition.Node is TSInterfaceDeclaration or TSTypeAliasDeclaration)
            finding.Suggest("removeUnusedVar", $"Remove '{variable.Name}'.", RemoveWithLines(definition.Node));
        if (definition.Kind != DefinitionKind.ImportBinding)
            return;

        // The finding for the last unused name of a group removes the whole group.
        var import = definition.Parent as ImportDeclaration;
        var isLast = import?.Specifiers[^1] == definition.Node;
        var isWhole = import is null || (isLast && import.Specifiers.All(reported.Contains));
        var edit = isWhole ? RemoveWithLines(definition.Parent!)
            : isLast && definition.Node is ImportSpecifier && import!.Specifiers.OfType<ImportSpecifier>().All(reported.Contains) ? BindingRemoval.RemoveNamedImports(import)
            : BindingRemoval.RemoveItem(definition.Node);
        if (fixImports)
            finding.WithFix(edit);
        else
            finding.Suggest(isWhole ? "removeUnusedImportDeclaration" : "removeUnusedVar", isWhole ? "Remove the import." : $"Remove '{variable.Name}'.", edit);
    }

    private static TextSpan NameSpan(Variable variable) => PlaceOf(variable) is var place && place is Identifier name ? name.NameSpan : place.Span;

    private static TextEdit RemoveWithLines(Node node)
    {
        var source = node.Tree.Source;
        var lines = new TextSpan(source.LineStart(node.Line), node.EndLine < source.LineCount ? source.LineStart(node.EndLine + 1) : source.Text.Length);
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
            if (variable.Definitions[i].Node is (TSInterfaceDeclaration or TSTypeAliasDeclaration or TSModuleDeclaration or TSEnumDeclaration) and var own && own.Contains(reference.Identifier))
                return false;
        }
        return true;
    }

    private static void MarkUsed(RuleContext context, Predicate<Variable> needsNoUse)
    {
        foreach (var variable in context.Scopes.Variables)
            variable.IsMarkedUsed |= needsNoUse(variable);
    }

    // typescript-eslint counts every name in the parameters of a signature or a setter as a use, those in their types too.
    private static bool IsNamedInSignature(Variable variable) => variable.Scope.Block.Tree.Root
        .Once(static root => root.Subtree.Where(node => node is ISignature and not Function or Function { Parent: KeyedMember { MemberKind: "set" } })
            .SelectMany(signature => ((ISignature)signature).Params).SelectMany(parameter => parameter.Subtree).OfType<Identifier>().ToLookup(name => name.Name))[variable.Name]
        .Any(name => variable.Scope.Manager.ScopeOf(name).Find(name.Name) == variable);

    private static bool NeedsNoUse(Definition definition) => definition is { Kind: DefinitionKind.TSEnumMemberName } or { Node: TSMappedType }
        or { Kind: DefinitionKind.Parameter, Node: not Function } or { Kind: DefinitionKind.Parameter, Name: Identifier { Name: "this" } };

    // An ambient block exports all that it declares, unless it has a statement that says what it exports.
    private static bool IsAmbient(Definition definition, SourceFile file) =>
        definition.Kind is not (DefinitionKind.Parameter or DefinitionKind.ImportBinding)
        && (definition.Parent ?? definition.Node).Parent is StatementList block and (Program or TSModuleBlock)
        && (file.IsDeclarationFile || block.IsInAmbientModule)
        && !Array.Exists(block.Body, statement => statement
            is ExportNamedDeclaration { Declaration: null } or ExportAllDeclaration or TSExportAssignment or ExportDefaultDeclaration { Declaration: Identifier });
}
