namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-redundant-type-constituents", RuleType.Suggestion,
    "Reports a member of a union or an intersection that is swallowed, or swallows the others.",
    Recommended = true, NeedsTypes = true)]
[Example("type Size = 'auto' | string;", "type Size = 'auto' | number;")]
internal sealed class NoRedundantTypeConstituents : Rule
{
    public override void Register(RuleContext context)
    {
        context.On<TSUnionType>(union => CheckUnion(context, union));
        context.On<TSIntersectionType>(intersection => CheckIntersection(context, intersection));
    }

    private static void CheckUnion(RuleContext context, TSUnionType union)
    {
        var members = union.Types.Select(node => (Node: node, Parts: PartsOf(context.Types, node))).ToList();
        var primitives = members.SelectMany(member => member.Parts).Select(PrimitiveName).OfType<string>().ToHashSet();

        // In a return type, never says that the function may throw.
        var vanishing = union.Parent is TSTypeAnnotation { Parent: ISignature } ? TypeFlags.None : TypeFlags.Never;
        foreach (var (node, parts) in members)
        {
            ReportExtremes(context, node, parts, "union", TypeFlags.Unknown, vanishing);
            foreach (var literals in parts.GroupBy(PrimitiveOfLiteral))
            {
                if (literals.Key is { } primitive && primitives.Contains(primitive))
                    context.Report(node, "literalOverridden", $"'{primitive}' covers {List(literals)}. Remove one.");
            }
        }
    }

    private static void CheckIntersection(RuleContext context, TSIntersectionType intersection)
    {
        var members = intersection.Types.Select(node => (Node: node, Parts: PartsOf(context.Types, node))).ToList();
        var all = members.SelectMany(member => member.Parts).ToList();
        var primitives = all.Select(PrimitiveName).OfType<string>().ToHashSet();
        var hasUnion = members.Exists(member => member.Parts.Count > 1);
        foreach (var (node, parts) in members)
        {
            ReportExtremes(context, node, parts, "intersection", TypeFlags.Never, TypeFlags.Unknown);
            var literals = hasUnion
                ? parts.Count > 1 && parts.TrueForAll(IsNarrowing) ? parts : []
                : all.FindAll(part => IsNarrowing(part) && PrimitiveOfLiteral(part) == PrimitiveName(parts[0]));
            if (literals is [.., var last])
            {
                var message = $"'{PrimitiveOfLiteral(last)}' adds nothing to {List(literals)}. Remove it.";
                context.Report(node, "primitiveOverridden", message);
            }
        }

        bool IsNarrowing(TsType part) => PrimitiveOfLiteral(part) is { } primitive && primitives.Contains(primitive);
    }

    /// <summary>Reports <c>any</c>, <c>unknown</c> and <c>never</c>, which either win or vanish.</summary>
    private static void ReportExtremes(
        RuleContext context, Node node, List<TsType> parts, string container, TypeFlags winner, TypeFlags loser)
    {
        foreach (var part in parts)
        {
            if (part.IsError)
                context.Report(node, "errorTypeOverrides", $"'{node.Text}' is unresolved, and so 'any'. Correct it.");
            else if (part.Is(TypeFlags.Any | winner))
                context.Report(node, "overrides", $"'{part}' swallows the {container}. Remove it or the rest.");
            else if (part.Is(loser))
                context.Report(node, "overridden", $"'{part}' adds nothing to the {container}. Remove it.");
        }
    }

    private static List<TsType> PartsOf(FileTypes types, Node node)
    {
        if (node is TSUnionType union)
            return [.. union.Types.SelectMany(member => PartsOf(types, member))];
        var type = types.Of(node);
        return type.Is(TypeFlags.Boolean) ? [type] : [.. type.UnionParts];
    }

    private static string? PrimitiveName(TsType type) => type.Flags switch
    {
        TypeFlags.String => "string",
        TypeFlags.Number => "number",
        TypeFlags.BigInt => "bigint",
        _ => type.Is(TypeFlags.Boolean) ? "boolean" : null,
    };

    private static string? PrimitiveOfLiteral(TsType type) => type.Flags switch
    {
        TypeFlags.StringLiteral or TypeFlags.TemplateLiteral => "string",
        TypeFlags.NumberLiteral => "number",
        TypeFlags.BigIntLiteral => "bigint",
        TypeFlags.BooleanLiteral => "boolean",
        _ => null,
    };

    private static string List(IEnumerable<TsType> literals) => string.Join(" | ", literals);
}
