namespace Lint.Rules.Core;

[Rule("newline-before-return", RuleType.Layout, "Requires a blank line before a return that is not first in its block.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/padding-line-between-statements")]
[Example("function total() {\n  load();\n  return sum;\n}", "function total() {\n  load();\n\n  return sum;\n}")]
internal sealed class NewlineBeforeReturn : Rule
{
    public override void Register(RuleContext context) => context.On<ReturnStatement>(node =>
    {
        if (node.Parent!.Statements is not [var first, ..] || first == node)
            return;
        var (before, comments) = (node.TokenBefore.EndLine, node.CommentsBefore);
        var commentLines = comments.Sum(OwnLines);
        if (node.Line - before - commentLines <= 1)
        {
            var isSafe = comments is not [.., var last] || (last.EndLine == before && last.EndLine != node.Line);
            context.Report(node, "expected", "Put a blank line before this return.")
                .WithFix(isSafe ? Fix.Before(node, node.Line == before ? "\n\n" : "\n") : null);
        }

        int OwnLines(Token comment)
        {
            var shared = (comment.Line == before ? 1 : 0) + (comment.EndLine == node.Line ? 1 : 0);
            return comment.EndLine - comment.Line + 1 - shared;
        }
    });
}
