namespace Lint.Rules.TypeScript;

/// <summary>Finds the text of the <c>@deprecated</c> tag that applies to a name. Null means that none does.</summary>
internal sealed class Deprecations(RuleContext context)
{
    private readonly FileTypes types = context.Types;
    private readonly bool fileHasTag = context.Text.Contains("@deprecated", StringComparison.Ordinal);

    /// <summary>A function that is named but not called is deprecated only if all its overloads are.</summary>
    public static string? ReasonFor(TsSymbol? symbol)
    {
        if (ReasonInAnyDeclaration(symbol) is not { } reason)
            return null;
        var overloads = symbol!.Declarations.Where(IsFunction).ToList();
        return overloads.Count > 1 && overloads.Exists(overload => ReasonIn(overload.DocTags) is null) ? null : reason;
    }

    public string? ReasonFor(Node name)
    {
        if (CallOf(name) is { } call)
            return ReasonForCall(name, call);
        return name.Parent switch
        {
            JSXAttribute { Parent: JSXOpeningElement element } =>
                ReasonFor(types.ContextualTypeOf(element.Name)?.Property(name.Text)),
            Property property when name is Identifier => ReasonInProperty(name, property),

            // An export may be the very place that deprecates a name.
            ExportSpecifier when ReasonFor(types.SymbolOf(name)) is not null => null,
            _ => IsPlainLocal(name) ? null : ReasonAlongAliases(types.SymbolOf(name)),
        };
    }

    private static bool IsFunction(TsNode declaration) =>
        declaration.Kind is TsKind.FunctionDeclaration or TsKind.MethodDeclaration or TsKind.MethodSignature;

    private static string? ReasonInAnyDeclaration(TsSymbol? symbol) =>
        symbol?.Once(static self => self.Declarations.Count == 0 ? null : ReasonIn(InheritedDocs.TagsOf(self)));

    private static string? ReasonIn(IReadOnlyList<DocTag> tags) =>
        tags.FirstOrDefault(tag => tag.Name == "deprecated")?.Text;

    private static string? ReasonAlongAliases(TsSymbol? symbol) =>
        ReasonOnAliases(symbol) ?? ReasonFor(symbol?.Resolved);

    private static string? ReasonOnAliases(TsSymbol? symbol) =>
        symbol?.Is(SymbolFlags.Alias) == true && !symbol.Resolved.IsUnknown
            ? ReasonFor(symbol) ?? ReasonOnAliases(symbol.NextAliased)
            : null;

    private static Node? CallOf(Node name)
    {
        var callee = name.Parent is MemberExpression member && member.Property == name ? member : name;
        return callee.Parent switch
        {
            Invocation call when call.Callee == callee => call,
            TaggedTemplateExpression tagged when tagged.Tag == callee => tagged,
            JSXOpeningElement element => element,
            _ => null,
        };
    }

    private string? ReasonForCall(Node name, Node call)
    {
        var symbol = types.SymbolOf(name);
        if (symbol?.Resolved.Declarations is not [var first, ..] || !IsFunction(first))
            return ReasonAlongAliases(symbol) ?? ReasonForOverload(call);

        // A function's symbol has the tags of all its overloads, of which only the one that is called counts.
        var reason = ReasonInAnyDeclaration(symbol.Resolved);
        var dependsOnOverload = reason is not null && symbol.Resolved.Declarations.Count > 1;
        return ReasonOnAliases(symbol) ?? (dependsOnOverload ? ReasonForOverload(call) : reason);
    }

    private string? ReasonForOverload(Node call) => types.SignatureOf(call)?.Declaration is { } declaration
        ? types.Program.Once(declaration, static self => ReasonIn(self.DocTags))
        : null;

    private string? ReasonInProperty(Node name, Property property)
    {
        var reason = ReasonFor(types.Of(property.Parent!).Property(name.Text));
        if (IsPlainLocal(name))
            return reason;
        var isShorthandValue = property is { Shorthand: true, Parent: ObjectExpression };
        return ReasonAlongAliases(types.SymbolOf(name))
            ?? reason
            ?? (isShorthandValue ? ReasonFor(types.ShorthandValueOf(property)) : null);
    }

    /// <summary>Most names are declared in a file without the tag, and need no question.</summary>
    private bool IsPlainLocal(Node name) => !fileHasTag
        && context.Scopes.ReferenceOf(name)?.Resolved is { Definition: not null } variable
        && variable.Scope.Kind is not (ScopeKind.Global or ScopeKind.TSModule)
        && !variable.Has(DefinitionKind.ImportBinding);
}
