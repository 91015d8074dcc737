namespace Lint.Rules.Core;

[Rule("newline-after-var", RuleType.Layout, "Requires or forbids a blank line after variable declarations.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/padding-line-between-statements")]
[Option("\"always\" | \"never\"", "Whether there is one.")]
[Example("const total = 0;\nshow(total);", "const total = 0;\n\nshow(total);")]
internal sealed class NewlineAfterVar(RuleOptions options) : Rule
{
    private readonly bool always = options[0].IsAlways(true);

    public override void Register(RuleContext context) => context.On<VariableDeclaration>(node =>
    {
        var last = node.EndOnLastCodeLine;
        var next = last == node.LastToken ? node.TokenAfter : node.LastToken;
        var isPartOfMore = node.Parent is ForStatement or ForEachLoop or ExportNamedDeclaration;
        var isLast = !node.TokenAfter.Exists || node.TokenAfter.Is("}");
        var precedesDeclaration = next is { Type: TokenType.Keyword, Value: "var" or "let" or "const" };
        if (isPartOfMore || isLast || precedesDeclaration)
            return;

        // Comments that follow without a blank line count as code.
        var line = FirstLineWithoutComment(last);
        var hasLinesBetween = next.Line > last.EndLine + 1;
        if (!always && hasLinesBetween && line == last.EndLine + 1)
        {
            var lines = LineFacts.SplitLines(last.TextUntil(next));
            context.Report(node, "unexpected", "Remove the blank line after this declaration.")
                .WithFix(Fix.Replace(last.Until(next), $"{string.Concat(lines[..^1])}\n{lines[^1]}"));
        }
        else if (always && next.Line <= line)
        {
            var sharesLine = next.Line == (hasLinesBetween ? line - 1 : last.EndLine);
            context.Report(node, "expected", "Put a blank line after this declaration.")
                .WithFix(sharesLine ? Fix.Before(next, "\n\n") : Fix.Insert(context.Source.LineStart(next.Line), "\n"));
        }
    });

    private static int FirstLineWithoutComment(Token after)
    {
        var (comments, first) = (after.Tree.Comments, after.EndLine + 1);
        var line = first;
        foreach (var comment in comments.AsSpan(after.Tree.Tokens.CommentIndexAt(after.End)))
        {
            if (comment.Line > line)
                break;
            if (comment.Line >= first)
                line = comment.EndLine + 1;
        }
        return line;
    }
}
