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
            var isAlone = (before.IsEmpty && after.IsEmpty) || (before is "" or "{" && after is "" or "}" && context.Tree.NodeAt(comment.Start) is JSXEmptyExpression);
            if (!isAlone && !(ignored is { Source: not "" } && ignored.IsMatch(comment.Value)) && !comment.IsLintDirective())
                context.Report(comment, "unexpectedInlineComment", "Move this comment to a line of its own.");
        }
    }
}
