namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unnecessary-type-arguments", RuleType.Suggestion,
    "Reports a type argument that is the default.", Fixable = Fixable.Code, NeedsTypes = true)]
[Example("type Page<T = string> = T[];\nlet names: Page<string>;", "type Page<T = string> = T[];\nlet names: Page;")]
internal sealed class NoUnnecessaryTypeArguments : Rule
{
    public override void Register(RuleContext context) => context.On<TSTypeParameterInstantiation>(list =>
    {
        if (list.Params is not [.., var last])
            return;
        var parameter = ParametersFor(context.Types, list.Parent!).ElementAtOrDefault(list.Params.Length - 1);
        if (parameter?.Default is not { } fallback || !AreSame(fallback.Type, context.Types.Of(last)))
            return;
        var message = $"'{Wording.Excerpt(last.Text)}' is the default for '{parameter.Name!.Value}'. Leave it out.";
        context.Report(last, "unnecessaryTypeParameter", message)
            .WithFix(list.Params is [.., var previous, _] ? Fix.Remove(previous.End, last.End) : Fix.Remove(list));
    });

    private static bool AreSame(TsType left, TsType right) => left == right
        || (left.Is(ObjectFlags.Reference) && left.Target == right.Target
            && left.TypeArguments.SequenceEqual(right.TypeArguments));

    private static IReadOnlyList<TsNode> ParametersFor(FileTypes types, Node owner) => owner switch
    {
        TSTypeReference reference => ParametersOf(types.SymbolOf(reference.TypeName), asValue: false),
        TSHeritage heritage => ParametersOf(types.SymbolOf(heritage.Expression), asValue: false),
        Class { SuperClass: { } parent } => ParametersOf(types.SymbolOf(parent), asValue: true),
        Invocation or TaggedTemplateExpression or JSXOpeningElement
            when types.SignatureOf(owner)?.Declaration is { } declaration => declaration.TypeParameters,
        NewExpression creation => ParametersOf(types.SymbolOf(creation.Callee), asValue: true),
        _ => [],
    };

    /// <summary>A name may be both a type and a constructor, each with type parameters of its own.</summary>
    private static IReadOnlyList<TsNode> ParametersOf(TsSymbol? symbol, bool asValue)
    {
        var declarations = symbol?.Resolved.Declarations ?? [];
        var ofTypes = declarations
            .Where(declaration => declaration.Kind is TsKind.ClassDeclaration or TsKind.ClassExpression
                or TsKind.InterfaceDeclaration or TsKind.TypeAliasDeclaration)
            .OrderBy(declaration => asValue == (declaration.Kind == TsKind.InterfaceDeclaration));
        var ofConstructors = declarations
            .Where(declaration => declaration.Kind == TsKind.VariableDeclaration)
            .Select(_ => symbol!.Resolved.Type.ConstructSignatures.ElementAtOrDefault(0)?.Declaration);
        var candidates = asValue ? ofConstructors.Concat(ofTypes) : ofTypes.Concat(ofConstructors);
        return candidates.Select(found => found?.TypeParameters).FirstOrDefault(list => list is [_, ..]) ?? [];
    }
}
