namespace Lint.Rules.Core;

[Rule("no-unexpected-multiline", RuleType.Problem,
    "Reports a line break that looks as if it ended a statement but does not.", Recommended = true)]
[Example("const all = items\n[0].focus();", "const all = items;\n[0].focus();")]
internal sealed class NoUnexpectedMultiline : Rule
{
    public override void Register(RuleContext context)
    {
        context.On<MemberExpression>(node =>
        {
            if (node is { Computed: true, Optional: false })
                Check(context, node.Object, node.Property, "property", "reads a property of");
        });
        context.On<CallExpression>(node =>
        {
            if (node is { Arguments: [var first, ..], Optional: false })
                Check(context, node.Callee, first, "function", "calls");
        });
        context.On<TaggedTemplateExpression>(node =>
        {
            if (!node.Quasi.TokenBefore.OnSameLine(node.Quasi))
                context.Report(new TextSpan(node.Quasi.Start, node.Quasi.Start + 1), "taggedTemplate",
                    "This template is tagged by the line before. Join the lines, or add a semicolon.");
        });
        context.On<BinaryExpression>(node =>
        {
            if (node is not { Operator: "/", Left: BinaryExpression { Operator: "/" } left })
                return;
            if (!left.Left.OnSameLine(left.Right) && LooksLikeFlags(left.FindAfter("/")))
                Check(context, left.Left, left.Right, "division", "divides");
        });
    }

    private static bool LooksLikeFlags(Token slash) => slash.TokenAfter is { Type: TokenType.Identifier } word
        && word.Start == slash.End
        && word.Chars.TrimStart("dgimsuvy").IsEmpty;

    private static void Check(RuleContext context, Node before, Node after, string id, string verb)
    {
        if (before.OnSameLine(after))
            return;
        var opener = before.TokenAfterParens;
        if (!opener.TokenBefore.OnSameLine(opener))
            context.Report(opener, id,
                $"This '{opener}' {verb} what the line before ends with. Join the lines, or add a semicolon.");
    }
}
