using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("no-fallthrough", RuleType.Problem, "Reports switch cases that run on into the next one without saying so.",
    Recommended = true)]
[Option("commentPattern", "A regular expression for the comment that says so, in place of \"falls through\".")]
[Option("allowEmptyCase: false", "Allows blank lines after an empty case.")]
[Option("reportUnusedFallthroughComment: false", "Reports such a comment where the case cannot fall through.")]
[Example("switch (key) {\n  case 'a': add();\n  case 'd': drop();\n}",
    "switch (key) {\n  case 'a': add(); break;\n  case 'd': drop();\n}")]
internal sealed class NoFallthrough(RuleOptions options) : Rule
{
    private readonly JsRegex? pattern = options["commentPattern"].Regex() is { Source: not "" } custom ? custom : null;
    private readonly bool allowEmptyCase = options["allowEmptyCase"].Bool();
    private readonly bool reportUnused = options["reportUnusedFallthroughComment"].Bool();

    public override void Register(RuleContext context) => context.On<SwitchStatement>(node =>
    {
        for (var i = 1; i < node.Cases.Length; i++)
        {
            var (clause, next) = (node.Cases[i - 1], node.Cases[i]);
            var isSuspect = clause.Consequent.Length > 0 || (!allowEmptyCase && next.Line > clause.EndLine + 1);
            if (!isSuspect && !reportUnused)
                continue;
            if (!context.File.Reachability.FallsThrough(clause))
            {
                if (reportUnused && FindComment(clause, next) is { } comment)
                    context.Report(comment, "unusedFallthroughComment",
                        "This case cannot fall through. Remove the comment.");
            }
            else if (isSuspect && FindComment(clause, next) is null)
            {
                var keyword = next.Test is null ? "default" : "case";
                context.Report(next, keyword,
                    $"The case above runs on into this '{keyword}'. "
                    + "End it with 'break', or say in a comment that it falls through.");
            }
        }
    });

    private Token? FindComment(SwitchCase clause, SwitchCase next)
    {
        if (clause.Consequent is [BlockStatement block] && IsExplanation(block.LastToken.ItemBefore))
            return block.LastToken.ItemBefore;
        return IsExplanation(next.ItemBefore) ? next.ItemBefore : null;
    }

    private bool IsExplanation(Token comment) => comment.IsComment
        && !IsDirective(comment.Value)
        && (pattern?.IsMatch(comment.Value) ?? SaysFallsThrough(comment.Value));

    // "eslint-disable-next-line no-fallthrough" has the word, too.
    private static bool IsDirective(string comment) => JsChars.Trim(comment).ToString().Split()[0]
        is "eslint" or "eslint-env" or "eslint-enable" or "eslint-disable" or "eslint-disable-line"
        or "eslint-disable-next-line" or "exported" or "global" or "globals";

    private static bool SaysFallsThrough(ReadOnlySpan<char> text)
    {
        while (text.IndexOf("fall", StringComparison.OrdinalIgnoreCase) is >= 0 and var at)
        {
            text = text[(at + "fall".Length)..];
            var rest = text is ['s' or 'S', ..] ? text[1..] : text;
            if (rest is [var gap, ..] && char.IsWhiteSpace(gap))
                rest = rest[1..];
            if (rest.StartsWith("through", StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }
}
