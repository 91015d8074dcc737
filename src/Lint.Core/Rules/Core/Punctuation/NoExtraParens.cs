using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("no-extra-parens", RuleType.Layout, "Reports parentheses that change nothing.", Fixable = Fixable.Code)]
[Deprecated("@stylistic/no-extra-parens")]
[Option("\"all\" | \"functions\"", "Around any expression, or only around functions.")]
[Option("conditionalAssign, returnAssign, nestedBinaryExpressions, ternaryOperandBinaryExpressions: true",
    "With \"all\": false allows them in those places.")]
[Option("enforceForArrowConditionals, enforceForSequenceExpressions, enforceForNewInMemberExpressions, "
    + "enforceForFunctionPrototypeMethods: true",
    "The same for more places.")]
[Option("ignoreJSX: \"none\" | \"all\" | \"single-line\" | \"multi-line\"", "Allows them around JSX.")]
[Option("allowParensAfterCommentPattern",
    "A regular expression for comments after which they are allowed, such as a JSDoc cast.")]
[Example("const area = (width * height);", "const area = (width + 1) * height;")]
internal sealed class NoExtraParens : Rule
{
    private readonly bool functionsOnly;
    private readonly bool checksSequences;
    private readonly string ignoredJsx;
    private readonly JsRegex? excusingComment;
    private readonly ParenNeeds needs;

    public NoExtraParens(RuleOptions options)
    {
        functionsOnly = options[0].OneOf("all", "functions") == "functions";
        var more = functionsOnly ? new RuleOptions([])[0] : options[1];
        checksSequences = more["enforceForSequenceExpressions"].Bool(true);
        ignoredJsx = more["ignoreJSX"].OneOf("none", "all", "single-line", "multi-line");
        excusingComment = more["allowParensAfterCommentPattern"].Regex();
        needs = new(more);
    }

    public override void Register(RuleContext context)
    {
        var extra = new List<Node>();
        var inTests = new List<Node>();
        context.On<Node>(node =>
        {
            if (node is BinaryExpression { Operator: "in" })
                inTests.Add(node);
            if (IsExtra(node))
                extra.Add(node);
        });
        context.OnExit<Program>(_ =>
        {
            inTests.ForEach(test => KeepAroundIn(test, extra));
            extra.ForEach(node => Report(context, node));
        });
    }

    private bool IsExtra(Node node)
    {
        if (node.ParenCount is not (> 0 and var count) || !Applies(node))
            return false;
        var allowed = needs.PairsAllowedAround(node);
        return count > allowed && (count > 1 || !(ParenNeeds.GuardsFirstToken(node) || IsExcused(node)));
    }

    private bool Applies(Node node) => node switch
    {
        JSXElement or JSXFragment when IsIgnoredJsx(node) => false,
        SequenceExpression when !checksSequences => false,
        _ when needs.IsExemptFunctionCall(node) => false,
        _ => !functionsOnly || node is FunctionExpression or ArrowFunctionExpression,
    };

    private bool IsIgnoredJsx(Node node) =>
        ignoredJsx == "all" || ignoredJsx == (node.IsMultiline ? "multi-line" : "single-line");

    private bool IsExcused(Node node)
    {
        var isIife = node.SkipChain is CallExpression { Callee: FunctionExpression { IsParenthesized: false } };
        return isIife
            || (excusingComment is { Source: not "" }
                && node.TokenBefore.ItemBefore is { IsComment: true } comment
                && excusingComment.IsMatch(comment.Value));
    }

    /// <summary>In the first part of a for loop's head, <c>in</c> needs one pair. The outermost stays.</summary>
    private static void KeepAroundIn(Node test, List<Node> extra)
    {
        Node? outermost = null;
        for (var node = test; node.Parent is { } parent; node = parent)
        {
            if (node.ParenCount > (extra.Contains(node) ? 1 : 0) || ParenNeeds.Encloses(parent, node))
                return;
            outermost = node.IsParenthesized ? node : outermost;
            if ((parent as ForStatement)?.Init == node)
            {
                extra.Remove(outermost!);
                return;
            }
        }
    }

    private static void Report(RuleContext context, Node node)
    {
        Token open = node.TokenBefore, close = node.TokenAfter;
        Token before = open.ItemBefore, after = close.TokenAfter;
        var touchesBothSides = before.Exists && before.End == open.Start && open.End == open.ItemAfter.Start;
        var leading = touchesBothSides && !Adjacency.CanTouch(before, open.ItemAfter) ? " " : "";
        var touchesNext = after.Exists && !close.HasSpaceUntil(after);
        var trailing = touchesNext && !Adjacency.CanTouch(node.LastToken, after) ? " " : "";
        var becomesDirective = node is StringLiteral { ParenCount: 1, Parent.IsTopLevelExpressionStatement: true };
        var bare = leading + open.TextUntil(close) + trailing;
        context.Report(open, "unexpected", "These parentheses change nothing; remove them.")
            .WithFix(becomesDirective ? null : Fix.Replace(open.Through(close), bare));
    }
}
