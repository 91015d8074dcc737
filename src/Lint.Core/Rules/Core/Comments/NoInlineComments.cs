using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("no-inline-comments", RuleType.Suggestion, "Reports a comment on a line that has code.")]
[Option("ignorePattern", "A regular expression for comments to allow.")]
[Example("retry(); // the first try often fails", "// The first try often fails.\nretry();")]
internal sealed class NoInlineComments(RuleOptions options) : Rule
{
    private readonly JsRegex? ignored = options["ignorePattern"].Regex();

    public override void Register(RuleContext context)
    {
        foreach (var comment in context.Tree.Comments)
        {
            var before = JsChars.Trim(comment.LinePrefix());
            var after = JsChars.Trim(comment.LineSuffix());
            var isAlone = before.IsEmpty && after.IsEmpty;
            var hasOnlyBraces = before is "" or "{" && after is "" or "}";
            if (isAlone || (hasOnlyBraces && context.Tree.NodeAt(comment.Start) is JSXEmptyExpression))
                continue;
            var isIgnored = ignored is { Source: not "" } && ignored.IsMatch(comment.Value);
            if (!isIgnored && !comment.IsLintDirective())
                context.Report(comment, "unexpectedInlineComment", "Move this comment to a line of its own.");
        }
    }
}
