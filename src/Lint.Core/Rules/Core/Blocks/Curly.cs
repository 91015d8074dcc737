namespace Lint.Rules.Core;

[Rule("curly", RuleType.Suggestion, "Says when the body of an if or a loop has braces.", Fixable = Fixable.Code)]
[Option("\"all\" | \"multi\" | \"multi-line\" | \"multi-or-nest\"",
    "Braces always; only around several statements; at least where the body is not on the line of its head; "
    + "or only around what spans lines.")]
[Option("\"consistent\"", "After a \"multi\" form: all branches of an if have braces, or none has.")]
[Example("if (done) stop();", "if (done) { stop(); }")]
internal sealed class Curly : Rule
{
    private readonly string mode;
    private readonly bool consistent;

    public Curly(RuleOptions options)
    {
        mode = options[0].OneOf("all", "multi", "multi-line", "multi-or-nest");
        consistent = mode != "all" && options[1].OneOfOrNull("consistent") is not null;
    }

    public override void Register(RuleContext context)
    {
        context.On<Loop>(node =>
        {
            var afterCondition = node is WhileStatement or ForStatement;
            Check(context, node.Body, Wanted(node.Body), node.FirstToken.Text, afterCondition);
        });
        context.On<IfStatement>(node =>
        {
            if ((node.Parent as IfStatement)?.Alternate == node)
                return;
            var bodies = new List<Node>();
            for (Node? branch = node; branch is not null; branch = (branch as IfStatement)?.Alternate)
                bodies.Add((branch as IfStatement)?.Consequent ?? branch);
            bool? forAll = consistent ? bodies.Exists(body => Wanted(body) ?? body is BlockStatement) : null;
            foreach (var body in bodies)
            {
                var isElse = ((IfStatement)body.Parent!).Alternate == body;
                Check(context, body, forAll ?? Wanted(body), isElse ? "else" : "if", afterCondition: !isElse);
            }
        });
    }

    /// <summary>Whether a body should have braces, or null if it may do either.</summary>
    private bool? Wanted(Node body) => mode switch
    {
        "all" => true,
        _ when body is BlockStatement block && (block.Body.Length != 1 || block.NeedsBraces) => true,
        "multi" => false,
        "multi-line" => EndsOnLineOfHead(body) ? null : true,
        _ when body is BlockStatement { Body: [var only] } => SpansLines(only) || only.ItemBefore.IsComment,
        _ => SpansLines(body),
    };

    private static bool EndsOnLineOfHead(Node body)
    {
        var last = body is EmptyStatement ? body.TokenBefore : body.LastTokenBeforeSemicolon;
        return body.TokenBefore.Line == last.EndLine;
    }

    private static bool SpansLines(Node statement) => statement.Line != statement.LastTokenBeforeSemicolon.EndLine;

    private static void Check(RuleContext context, Node body, bool? wanted, string keyword, bool afterCondition)
    {
        var hasBraces = body is BlockStatement;
        if (wanted is null || wanted == hasBraces)
            return;
        var suffix = afterCondition ? "AfterCondition" : "After";
        if (body is BlockStatement block)
            context.Report(body, "unexpectedCurly" + suffix, $"Remove the braces around the body of this '{keyword}'.")
                .WithFix(RemoveBraces(block));
        else
            context.Report(body, "missingCurly" + suffix, $"Put braces around the body of this '{keyword}'.")
                .WithFix(Fix.Replace(body, $"{{{body.Text}}}"));
    }

    private static TextEdit? RemoveBraces(BlockStatement block)
    {
        Token last = block.LastToken.TokenBefore, after = block.TokenAfter;
        var owner = block.Tree.NodeAt(last.Start);
        var endsItself = last.Is(";")
            || !after.Exists
            || owner is BlockStatement { Parent: not (FunctionExpression or ArrowFunctionExpression) };
        var couldRunOn = last.OnSameLine(after) || after.ContinuesExpression() || last.Is("++") || last.Is("--");
        if (couldRunOn && !endsItself)
            return null;
        var before = block.TokenBefore;
        var touchesKeyword = before.Type == TokenType.Keyword && before.End == block.Start;
        var needsSpace = touchesKeyword && !Adjacency.CanTouch(before.Value, block.FirstToken.TokenAfter);
        return Fix.Replace(block, (needsSpace ? " " : "") + block.Text[1..^1]);
    }
}
