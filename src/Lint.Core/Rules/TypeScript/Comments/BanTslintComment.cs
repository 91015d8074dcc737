namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/ban-tslint-comment", RuleType.Suggestion, "Reports comments for TSLint, which no longer do anything.", Fixable = Fixable.Code)]
[Example("// tslint:disable-next-line\nstart();", "start();")]
internal sealed class BanTslintComment : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var comment in context.Tree.Comments)
        {
            if (comment.Value.TrimStart().Split([':', ' ', '\t', '\r', '\n'], 3)
                is not ["tslint", "enable" or "disable" or "enable-line" or "disable-line" or "enable-next-line" or "disable-next-line", ..]
                || !comment.Value.Contains("tslint:", StringComparison.Ordinal))
                continue;
            var text = comment.Type == TokenType.Line ? $"// {comment.Value.Trim()}" : $"/* {comment.Value.Trim()} */";
            context.Report(comment, "commentDetected", $"'{text}' is for TSLint and does nothing here. Remove it.")
                .WithFix(Fix.Remove(comment.Start - (IsSpace(comment.Start - 1) && comment.Column > 0 ? 1 : 0), comment.End + (IsSpace(comment.End) ? 1 : 0)));
        }

        bool IsSpace(int offset) => offset >= 0 && offset < context.Text.Length && char.IsWhiteSpace(context.Text[offset]);
    }
}
