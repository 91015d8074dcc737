namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-function-type", RuleType.Suggestion,
    "Reports interfaces and object types that only have a call signature.", Fixable = Fixable.Code)]
[Example("interface Listener {\n  (event: Event): void;\n}", "type Listener = (event: Event) => void;")]
internal sealed class PreferFunctionType : Rule
{
    public override void Register(RuleContext context)
    {
        context.On<TSTypeLiteral>(node => Check(context, node, node.Members));
        context.On<TSInterfaceDeclaration>(node =>
        {
            if (node.Extends is [] or [{ Expression: Identifier { Name: "Function" } }])
                Check(context, node, node.Body.Body);
        });
    }

    private static void Check(RuleContext context, Node node, Node[] members)
    {
        if (members is not [TSSignature { ReturnType: { } result } signature])
            return;
        if (node is TSInterfaceDeclaration { Id.Name: var name } && OwnThisType(node) is { } self)
        {
            context.Report(self, "unexpectedThisOnFunctionOnlyInterface",
                $"'this' here means the function type '{name}', not what the function is called on. "
                + "Use a type parameter.");
            return;
        }
        context.Report(signature, "functionTypeOverCallableType",
            "This type only has a call signature. Write a function type.")
            .WithFix(node.Parent is ExportDefaultDeclaration ? [] : Rewrite(node, signature, result));
    }

    // Inside an object type, 'this' means that type.
    private static Node? OwnThisType(Node owner) => owner.Subtree.OfType<TSThisType>()
        .FirstOrDefault(self => self.Enclosing<TSTypeLiteral>() is not { } inner || !owner.Contains(inner));

    private static TextEdit[] Rewrite(Node node, TSSignature signature, TSTypeAnnotation result)
    {
        var text = node.Tree.Text;
        var end = signature.LastToken.Value is ";" or "," ? signature.End - 1 : signature.End;
        var code = $"{text[signature.Start..result.Start]} =>{text[(result.Start + 1)..end]}";
        if (node.Parent is TSUnionType or TSIntersectionType or TSArrayType)
            code = $"({code})";
        if (node is TSInterfaceDeclaration declaration)
        {
            var name = text[declaration.Id.Start..(declaration.TypeParameters ?? (Node)declaration.Id).End];
            code = $"type {name} = {code}{(signature.LastToken.Is(";") ? ";" : "")}";
        }
        List<Token> comments = [.. signature.CommentsBefore, .. signature.CommentsAfter];
        if (node.Parent is ExportNamedDeclaration export)
        {
            var above = string.Concat(comments.Select(comment => comment.Text + "\n"));
            return [Fix.Before(export, above), Fix.Replace(node, code)];
        }
        foreach (var comment in comments)
        {
            var staysOnLine = comment.Line == signature.Line && comment.Type == TokenType.Block;
            code = comment.Text + (staysOnLine ? " " : "\n") + code;
        }
        return [Fix.Replace(node, code)];
    }
}
