namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-useless-default-assignment", RuleType.Suggestion,
    "Reports a default that is undefined, or that is for a value which never is.",
    HasSuggestions = true, NeedsTypes = true)]
[Option(NullChecksNotice.Form, NullChecksNotice.Meaning)]
[Example("[1, 2].map((size = 0) => size);", "[1, 2].map(size => size);")]
internal sealed class NoUselessDefaultAssignment(RuleOptions options) : Rule
{
    private readonly NullChecksNotice notice = new(options);

    public override void Register(RuleContext context)
    {
        notice.Check(context);
        context.On<AssignmentPattern>(node =>
        {
            var removal = Fix.Remove(node.Left.End, node.End);
            if (node.Right is Identifier { Name: "undefined" })
            {
                ReportUndefined(context, node, removal);
            }
            else if (IsAlwaysGiven(context.Types, node))
            {
                var message = "By its type, the value is never undefined, so this default is never used. Remove it.";
                context.Report(node.Right, "uselessDefaultAssignment", message)
                    .Suggest("removeDefaultAssignment", "Remove the default.", removal);
            }
        });
    }

    private static bool MayBeUndefined(TsType type) => type.HasPart(TypeFlags.AnyOrUnknown | TypeFlags.Undefined);

    private static void ReportUndefined(RuleContext context, AssignmentPattern node, TextEdit removal)
    {
        if (node.Left is not Pattern { TypeAnnotation: { } annotation }
            || !MayBeUndefined(context.Types.Of(annotation)))
        {
            context.Report(node.Right, "uselessUndefined", "A default of undefined changes nothing. Remove it.")
                .Suggest("removeDefaultAssignment", "Remove the default.", removal);
            return;
        }
        TextEdit[] edits = node.Left is Identifier name ? [Fix.Insert(name.NameSpan.End, "?"), removal] : [removal];
        context.Report(node.Right, "preferOptionalSyntax", "This default only makes the parameter optional. Use '?'.")
            .Suggest("useOptionalSyntax", "Use '?'.", edits);
    }

    private static bool IsAlwaysGiven(FileTypes types, AssignmentPattern node) => node.Parent switch
    {
        FunctionExpression or ArrowFunctionExpression => IsAlwaysPassed(types, (Function)node.Parent, node),
        Property property => TypeOfProperty(types, property) is { } type && !MayBeUndefined(type),
        ArrayPattern list => SourceOf(types, list) is { IsTuple: true } tuple
            && RequiredItem(tuple, Array.IndexOf(list.Elements, node)) is { } type && !MayBeUndefined(type),
        _ => false,
    };

    private static int PositionOf(FunctionLike function, Node parameter) =>
        Array.IndexOf(function.Params, parameter) - (function.Params[0] is Identifier { Name: "this" } ? 1 : 0);

    private static bool IsAlwaysPassed(FileTypes types, Function callback, Node parameter)
    {
        var signatures = types.ContextualTypeOf(callback)?.LeafParts.SelectMany(part => part.CallSignatures).ToList();
        if (signatures is not [var first, ..] || first.Declaration == types.NodeOf(callback))
            return false;
        var position = PositionOf(callback, parameter);
        return signatures.TrueForAll(signature => signature.Parameters.ElementAtOrDefault(position) is { } given
            && given.ValueDeclaration?.IsRest != true
            && !given.Is(SymbolFlags.Optional)
            && !given.Type.IsTypeParameter
            && !MayBeUndefined(given.Type));
    }

    /// <summary>The type of the value that a pattern takes apart.</summary>
    private static TsType? SourceOf(FileTypes types, Node pattern) => pattern.Parent switch
    {
        VariableDeclarator { Init: { } value } => types.Of(value),
        Function function =>
            types.NodeOf(function).DeclaredSignature?.Parameters
                .ElementAtOrDefault(PositionOf(function, pattern))?.Type,
        AssignmentPattern withDefault => SourceOf(types, withDefault),
        Property property => TypeOfProperty(types, property),
        ArrayPattern list when SourceOf(types, list) is { } source =>
            source.IsTuple ? RequiredItem(source, Array.IndexOf(list.Elements, pattern)) : source.NumberIndexType,
        _ => null,
    };

    private static TsType? RequiredItem(TsType tuple, int index) =>
        tuple.TupleShape?.Elements.Take(index + 1).All(element => element == ElementFlags.Required) == true
            ? tuple.TypeArguments.ElementAtOrDefault(index)
            : null;

    private static TsType? TypeOfProperty(FileTypes types, Property property)
    {
        if (property.StaticName is not { } name || SourceOf(types, property.Parent!)?.Property(name) is not { } found)
            return null;

        // The checker lends a literal the pattern's defaults as optional properties, even where it has none.
        var isInDoubt = found.Is(SymbolFlags.Optional)
            && property.Parent!.Parent is VariableDeclarator { Init: ConditionalExpression or LogicalExpression } owner
            && !AlwaysHas(owner.Init, name);
        return isInDoubt ? null : found.Type;
    }

    private static bool AlwaysHas(Node value, string name) => value switch
    {
        ObjectExpression literal => Array.Exists(literal.Properties, member => member.StaticName == name),
        ConditionalExpression choice => AlwaysHas(choice.Consequent, name) && AlwaysHas(choice.Alternate, name),
        _ => false,
    };
}
