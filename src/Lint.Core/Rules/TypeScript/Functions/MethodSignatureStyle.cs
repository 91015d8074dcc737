namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/method-signature-style", RuleType.Suggestion,
    "Requires either property or method syntax for functions in interfaces and object types.", Fixable = Fixable.Code,
    HasSuggestions = true)]
[Option("\"property\" | \"method\"", "Which to use. TypeScript checks the parameters of properties more strictly.")]
[Example("interface Store {\n  save(item: Item): void;\n}", "interface Store {\n  save: (item: Item) => void;\n}")]
internal sealed class MethodSignatureStyle(RuleOptions options) : Rule
{
    private readonly bool preferProperty = options[0].OneOf("property", "method") == "property";

    public override void Register(RuleContext context)
    {
        context.On<TSMethodSignature>(node =>
        {
            if (preferProperty && node.Kind == "method")
                context.Report(node, "errorMethod",
                    "The parameters of a method are checked loosely. Write this as a property with a function type.")
                    .WithFix(ToProperty(node));
        });
        context.On<TSPropertySignature>(node =>
        {
            if (preferProperty || node.TypeAnnotation?.TypeAnnotation is not TSFunctionType type)
                return;
            var finding = context.Report(node, "errorProperty", "Write this function property as a method.");
            var edit = Fix.Replace(node, $"{Key(node)}{Parameters(type)}: {Result(type)}{Delimiter(node)}");
            if (node.Readonly)
                finding.Suggest("convertToMethodSignature", "Write it as a method, which cannot be read-only.", edit);
            else
                finding.WithFix(edit);
        });
    }

    // A method in a module may be merged with overloads elsewhere, and 'this' means something else in a function type.
    private static IEnumerable<TextEdit> ToProperty(TSMethodSignature node)
    {
        var overloads = node.Namesakes.OfType<TSMethodSignature>().Where(other => Key(other) == Key(node)).ToList();
        if (node.Enclosing<TSModuleDeclaration>() is not null || overloads.Exists(ReturnsThis))
            return [];
        var types = overloads.ConvertAll(other => $"{Parameters(other)} => {Result(other)}");
        var type = types is [var only] ? only : string.Join(" & ", types.Select(text => $"({text})"));
        var property = Fix.Replace(node, $"{Key(node)}: {type}{Delimiter(node)}");
        return overloads.Select(other => other == node ? property : Fix.Remove(other.Start, other.TokenAfter.Start));
    }

    private static bool ReturnsThis(TSMethodSignature method) =>
        method.ReturnType?.Subtree.Any(part => part is TSThisType) == true;

    private static string Key(KeyedMember member) => member.KeyText + (member.Optional ? "?" : "");

    private static string Parameters(ISignature signature)
    {
        var list = signature.Params is [var first, ..]
            ? first.Tree.Source.Slice(first.FindBefore("(").Through(signature.Params[^1].FindAfter(")")))
            : "()";
        return signature.TypeParameters?.Text + list;
    }

    private static string Result(ISignature signature) => signature.ReturnType?.TypeAnnotation.Text ?? "any";

    private static string Delimiter(Node member) =>
        member.LastToken.Value is (";" or ",") and var delimiter ? delimiter : "";
}
