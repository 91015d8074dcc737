namespace Lint.Rules.Core;

[Rule("newline-after-var", RuleType.Layout, "Requires or forbids a blank line after variable declarations.", Fixable = Fixable.Whitespace)]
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
        if (!node.TokenAfter.Exists || node.Parent is ForStatement or ForEachLoop or ExportNamedDeclaration || (next.Type == TokenType.Keyword && next.Value is "var" or "let" or "const")
            || node.TokenAfter.Is("}"))
        {
            return;
        }
        // Comments that follow without a blank line count as code.
        var line = FirstLineWithoutComment(last);
        if (!always && next.Line > last.EndLine + 1 && line == last.EndLine + 1)
        {
            var lines = LineFacts.SplitLines(last.TextUntil(next));
            context.Report(node, "unexpected", "Remove the blank line after this declaration.").WithFix(Fix.Replace(last.Until(next), $"{string.Concat(lines[..^1])}\n{lines[^1]}"));
        }
        else if (always && next.Line <= line)
        {
            context.Report(node, "expected", "Put a blank line after this declaration.")
                .WithFix(next.Line == (next.Line > last.EndLine + 1 ? line - 1 : last.EndLine) ? Fix.Before(next, "\n\n") : Fix.Insert(context.Source.LineStart(next.Line), "\n"));
        }
    });

    private static int FirstLineWithoutComment(Token after)
    {
        var (comments, first) = (after.Tree.Comments, after.EndLine + 1);
        var line = first;
        for (var index = after.Tree.Tokens.CommentIndexAt(after.End); index < comments.Length && comments[index].Line <= line; index++)
        {
            if (comments[index].Line >= first)
                line = comments[index].EndLine + 1;
        }
        return line;
    }
}
