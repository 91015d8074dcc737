namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/ban-tslint-comment", RuleType.Suggestion,
    "Reports comments for TSLint, which no longer do anything.", Fixable = Fixable.Code)]
[Example("// tslint:disable-next-line\nstart();", "start();")]
internal sealed class BanTslintComment : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var comment in context.Tree.Comments)
        {
            if (!IsForTslint(comment.Value))
                continue;
            var text = comment.Type == TokenType.Line ? $"// {comment.Value.Trim()}" : $"/* {comment.Value.Trim()} */";
            var start = comment.Column > 0 && IsSpace(comment.Start - 1) ? comment.Start - 1 : comment.Start;
            var end = IsSpace(comment.End) ? comment.End + 1 : comment.End;
            context.Report(comment, "commentDetected", $"'{text}' is for TSLint and does nothing here. Remove it.")
                .WithFix(Fix.Remove(start, end));
        }

        bool IsSpace(int offset) => offset < context.Text.Length && char.IsWhiteSpace(context.Text[offset]);
    }

    private static bool IsForTslint(string comment) =>
        comment.Contains("tslint:", StringComparison.Ordinal)
        && comment.TrimStart().Split([':', ' ', '\t', '\r', '\n'], 3) is ["tslint", var verb, ..]
        && verb is "enable" or "disable" or "enable-line" or "disable-line"
            or "enable-next-line" or "disable-next-line";
}
