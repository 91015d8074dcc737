namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/consistent-indexed-object-style", RuleType.Suggestion,
    "Requires either Record or an index signature for objects with any keys.", Fixable = Fixable.Code,
    HasSuggestions = true)]
[Option("\"record\" | \"index-signature\"", "Which to use.")]
[Example("type Prices = { [sku: string]: number };", "type Prices = Record<string, number>;")]
internal sealed class ConsistentIndexedObjectStyle(RuleOptions options) : Rule
{
    private readonly bool preferRecord = options[0].OneOf("record", "index-signature") == "record";

    public override void Register(RuleContext context)
    {
        if (!preferRecord)
        {
            context.On<TSTypeReference>(node => CheckRecord(context, node));
            return;
        }
        context.On<TSTypeLiteral>(node => CheckSignature(context, node, node.Members, AliasAround(node)?.Id));
        context.On<TSInterfaceDeclaration>(node => CheckSignature(context, node, node.Body.Body, node.Id));
        context.On<TSMappedType>(node => CheckMapped(context, node));
    }

    private static void CheckRecord(RuleContext context, TSTypeReference node)
    {
        if (node is not { ReferencedName: "Record", TypeArguments.Params: [var key, var value] })
            return;
        var finding = context.Report(node, "preferIndexSignature", "Write an index signature in place of 'Record'.");
        var isPlainKey = key is TSStringKeyword or TSNumberKeyword or TSSymbolKeyword;
        Offer(finding, node, $"{{ [key: {key.Text}]: {value.Text} }}", isPlainKey && KeepsComments(node, key, value));
    }

    private static void CheckSignature(RuleContext context, Node node, Node[] members, Identifier? name)
    {
        if (members is not [TSIndexSignature { TypeAnnotation.TypeAnnotation: var value } signature]
            || signature.Parameters is not [Identifier { TypeAnnotation.TypeAnnotation: var key }, ..]
            || IsCircular(node, name, context.Scopes))
            return;
        var finding = ReportRecord(context, node);
        var record = Wrap(signature.Readonly ? "Readonly" : null, $"Record<{key.Text}, {value.Text}>");
        if (node is not TSInterfaceDeclaration declaration)
        {
            Offer(finding, node, record, KeepsComments(node, key, value));
        }
        else if (declaration is { Extends: [], Parent: not ExportDefaultDeclaration })
        {
            var alias = $"type {name!.Name}{TypeParameters(declaration)} = {record};";
            Offer(finding, node, alias, KeepsComments(node, key, value, declaration.TypeParameters));
        }
    }

    private static void CheckMapped(RuleContext context, TSMappedType node)
    {
        var usesKey = context.Scopes.ScopeOf(node).Get(node.Key.Name)!.References.Any(use => use.IsTypeReference);

        // A type that maps over 'keyof' keeps the modifiers of the properties, which Record would not.
        var keepsModifiers = node.Constraint is TSTypeOperator { Operator: "keyof", IsBetweenParens: false };
        if (usesKey || keepsModifiers || IsCircular(node.Parent!, AliasAround(node)?.Id, context.Scopes))
            return;
        var finding = ReportRecord(context, node);

        // No built-in type takes 'readonly' away.
        if (node.Readonly is "-")
            return;
        var record = $"Record<{node.Constraint.Text}, {node.TypeAnnotation?.Text ?? "any"}>";
        record = Wrap(node.Optional switch { true or "+" => "Partial", "-" => "Required", _ => null }, record);
        record = Wrap(node.Readonly is true or "+" ? "Readonly" : null, record);
        Offer(finding, node, record, KeepsComments(node, node.Constraint, node.TypeAnnotation));
    }

    private static Finding ReportRecord(RuleContext context, Node node) =>
        context.Report(node, "preferRecord", "Write 'Record' in place of this index signature.");

    private static void Offer(Finding finding, Node node, string code, bool isSafe)
    {
        if (isSafe)
            finding.WithFix(Fix.Replace(node, code));
        else
            finding.Suggest(finding.MessageId + "Suggestion", $"Write '{Wording.Excerpt(code)}'.",
                Fix.Replace(node, code));
    }

    private static string Wrap(string? generic, string type) => generic is null ? type : $"{generic}<{type}>";

    private static string TypeParameters(TSInterfaceDeclaration node) =>
        node.TypeParameters is { } list ? $"<{string.Join(", ", list.Params.Select(each => each.Text))}>" : "";

    private static bool KeepsComments(Node node, params Node?[] kept) =>
        node.CommentsInside.TrueForAll(comment => Array.Exists(kept, part => part?.Contains(comment) == true));

    private static TSTypeAliasDeclaration? AliasAround(Node node) => node.Ancestors
        .FirstOrDefault(outer => outer is TSTypeAnnotation or TSTypeAliasDeclaration) as TSTypeAliasDeclaration;

    /// <summary>Whether a type leads back to a name, which an index signature allows and Record does not.</summary>
    private static bool IsCircular(Node type, Identifier? name, ScopeManager scopes)
    {
        if (name is null || scopes.VariableOf(name) is not { } target)
            return false;
        var seen = new HashSet<Node>();
        return Reaches(type);

        bool Reaches(Node node) => seen.Add(node) && node switch
        {
            Identifier when scopes.ReferenceOf(node)?.Resolved is { } variable =>
                variable == target || variable.Definitions.Any(definition => Reaches(definition.Node)),
            _ => PassesCycleOn(node) && node.ChildNodes.Any(Reaches),
        };
    }

    private static bool PassesCycleOn(Node node) =>
        node is TSTypeLiteral or TSTypeAliasDeclaration or TSIndexedAccessType or TSConditionalType or TSUnionType
            or TSIntersectionType or TSInterfaceDeclaration or TSInterfaceBody or TSTypeAnnotation or TSIndexSignature
            or TSTypeParameterInstantiation or TSTypeReference or TSMappedType;
}
