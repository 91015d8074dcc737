namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/array-type", RuleType.Suggestion, "Requires one way of writing array types.",
    Fixable = Fixable.Code)]
[Option("default: \"array\" | \"generic\" | \"array-simple\"", "T[], Array<T>, or T[] only where T is simple.")]
[Option("readonly", "The same for read-only arrays. It follows default unless it is set.")]
[Example("let names: Array<string>;", "let names: string[];")]
internal sealed class ArrayType(RuleOptions options) : Rule
{
    private readonly string mutableStyle = options["default"].OneOf("array", "generic", "array-simple");
    private readonly string? readonlyStyle = options["readonly"].OneOfOrNull("array", "generic", "array-simple");

    public override void Register(RuleContext context)
    {
        context.On<TSArrayType>(node => CheckBrackets(context, node));
        context.On<TSTypeReference>(node => CheckGeneric(context, node));
    }

    private string StyleOf(bool isReadonly) => (isReadonly ? readonlyStyle : null) ?? mutableStyle;

    private void CheckBrackets(RuleContext context, TSArrayType node)
    {
        var whole = node.Parent is TSTypeOperator { Operator: "readonly" } ? node.Parent : node;
        var style = StyleOf(whole != node);
        if (style == "array" || (style == "array-simple" && IsSimple(node.ElementType)))
            return;
        var name = whole == node ? "Array" : "ReadonlyArray";
        context.Report(whole, style == "generic" ? "errorStringGeneric" : "errorStringGenericSimple",
            $"Write this as '{name}<{Shown(node.ElementType)}>' and not with brackets.")
            .WithFix(Fix.Replace(whole, $"{name}<{node.ElementType.Text}>"));
    }

    private void CheckGeneric(RuleContext context, TSTypeReference node)
    {
        var name = node.ReferencedName;
        if (node.TypeArguments?.Params is not [var element])
            return;

        // The argument of Readonly<T[]> has its brackets already.
        var wrapsArray = name == "Readonly" && element is TSArrayType;
        if (!wrapsArray && name is not ("Array" or "ReadonlyArray"))
            return;
        var isReadonly = name != "Array";
        var style = StyleOf(isReadonly);
        var wantsBrackets = style == "array" || (style == "array-simple" && IsSimple(element));
        if (!wantsBrackets || context.Scopes.IsDeclared((Identifier)node.TypeName))
            return;
        var item = NeedsParens(element) ? $"({element.Text})" : element.Text;
        var code = (isReadonly ? "readonly " : "") + item + (wrapsArray ? "" : "[]");
        var isIndexed = node.Parent is TSArrayType || (node.Parent as TSIndexedAccessType)?.ObjectType == node;
        var id = (style == "array" ? "errorStringArray" : "errorStringArraySimple") + (wrapsArray ? "Readonly" : "");
        context.Report(node, id, $"Write this with brackets and not as '{name}<{Shown(element)}>'.")
            .WithFix(Fix.Replace(node, isReadonly && isIndexed && !node.IsBetweenParens ? $"({code})" : code));
    }

    private static bool NeedsParens(Node element) =>
        element is TSUnionType or TSIntersectionType or TSSignature or TSTypeOperator or TSInferType
            or TSConditionalType or { ReferencedName: "ReadonlyArray" };

    private static string Shown(Node element) => IsSimple(element) ? element.Text : "T";

    private static bool IsSimple(Node type) => type switch
    {
        TSTypeReference { ReferencedName: "Array", TypeArguments.Params: [var element] } => IsSimple(element),
        _ => type is TSKeywordType or TSArrayType or TSThisType or TSTypeReference { TypeArguments: null },
    };
}
