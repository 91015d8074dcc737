using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("lines-around-comment", RuleType.Layout, "Requires blank lines before or after comments.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/lines-around-comment")]
[Option("beforeBlockComment: true, afterBlockComment, beforeLineComment, afterLineComment, afterHashbangComment: false",
    "Where a blank line is needed.")]
[Option("allowBlockStart, allowClassStart, allowObjectStart, allowArrayStart: false",
    "No blank line is needed at the start of those. A class is a block too.")]
[Option("allowBlockEnd, allowClassEnd, allowObjectEnd, allowArrayEnd: false", "The same at their end.")]
[Option("ignorePattern", "A regular expression for comments to leave alone.")]
[Option("applyDefaultIgnorePatterns: true", "Leaves comments for tools alone.")]
[Example("load();\n/* Then draw. */\ndraw();", "load();\n\n/* Then draw. */\ndraw();")]
internal sealed class LinesAroundComment(RuleOptions options) : Rule
{
    private readonly (bool Before, bool After) block =
        (options["beforeBlockComment"].Bool(true), options["afterBlockComment"].Bool());
    private readonly (bool Before, bool After) line =
        (options["beforeLineComment"].Bool(), options["afterLineComment"].Bool());
    private readonly bool afterHashbang = options["afterHashbangComment"].Bool();
    private readonly Edges starts = new(options, "Start");
    private readonly Edges ends = new(options, "End");
    private readonly JsRegex? ignored = options["ignorePattern"].Regex();
    private readonly bool ignoresTools = options["applyDefaultIgnorePatterns"].Bool(true);

    public override void Register(RuleContext context)
    {
        var source = context.Source;
        var commentLines = context.Tree.Comments.SelectMany(each => new[] { each.Line, each.EndLine }).ToHashSet();
        bool HasCode(int number) =>
            number >= 1 && number <= source.LineCount
            && !commentLines.Contains(number) && !JsChars.IsBlank(source.Line(number));
        foreach (var comment in context.Tree.Comments)
        {
            var (before, after) = comment.Type switch
            {
                TokenType.Block => block,
                TokenType.Line => line,
                _ => (false, afterHashbang),
            };
            before &= HasCode(comment.Line - 1) && !comment.FollowsOnLine();
            after &= HasCode(comment.EndLine + 1) && !new Gap(comment, comment.ItemAfter).IsOnOneLine;
            if (!(before || after) || IsIgnored(comment) || SharesLineWithCode(comment))
                continue;
            var owner = context.Tree.NodeAt(comment.Start);
            var opening = owner is StaticBlock or SwitchStatement ? owner.OpeningBrace : (SyntaxElement?)owner;
            if (owner is StaticBlock && comment.Start < opening!.Start)
                owner = null;
            if (before && !(starts.Allow(owner) && comment.Line - opening!.Line == 1))
                context.Report(comment, "before", "Put a blank line before this comment.")
                    .WithFix(Fix.Insert(source.LineStart(comment.Line), "\n"));
            if (after && !(ends.Allow(owner) && owner!.EndLine - comment.EndLine == 1))
                context.Report(comment, "after", "Put a blank line after this comment.")
                    .WithFix(Fix.After(comment, "\n"));
        }
    }

    private static bool SharesLineWithCode(Token comment) =>
        Gap.Before(comment).IsOnOneLine || Gap.After(comment).IsOnOneLine;

    private bool IsIgnored(Token comment) =>
        (ignoresTools && comment.IsForTool()) || (ignored is { Source: not "" } && ignored.IsMatch(comment.Value));

    private sealed class Edges(RuleOptions options, string edge)
    {
        private readonly bool blocks = options["allowBlock" + edge].Bool();
        private readonly bool? classes = options["allowClass" + edge].BoolOrNull();
        private readonly bool objects = options["allowObject" + edge].Bool();
        private readonly bool arrays = options["allowArray" + edge].Bool();

        // The head of a construct counts as the edge of its body.
        public bool Allow(Node? owner) => AllowIn(owner) || AllowIn(owner switch
        {
            Function function => function.Body,
            Loop loop => loop.Body,
            Class declaration => declaration.Body,
            CatchClause clause => clause.Body,
            IfStatement branch => branch.Consequent,
            ConditionalExpression branch => branch.Consequent,
            _ => null,
        });

        private bool AllowIn(Node? owner) => owner switch
        {
            ClassBody => classes ?? blocks,
            BlockStatement or StaticBlock or SwitchCase or SwitchStatement => blocks,
            ObjectExpression or ObjectPattern => objects,
            _ => arrays && owner is ArrayExpression or ArrayPattern,
        };
    }
}
