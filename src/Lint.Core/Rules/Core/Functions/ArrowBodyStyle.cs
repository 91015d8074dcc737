namespace Lint.Rules.Core;

[Rule("arrow-body-style", RuleType.Suggestion, "Says when an arrow function's body has braces.",
    Fixable = Fixable.Code)]
[Option("\"as-needed\" | \"always\" | \"never\"", "\"as-needed\" drops the braces around a lone return.")]
[Option("requireReturnForObjectLiteral: false", "With \"as-needed\": keeps braces and return for an object.")]
[Example("const twice = n => { return n * 2; };", "const twice = n => n * 2;")]
internal sealed class ArrowBodyStyle : Rule
{
    private readonly string mode;
    private readonly bool blocksForObjects;

    public ArrowBodyStyle(RuleOptions options)
    {
        mode = options[0].OneOf("as-needed", "always", "never");
        blocksForObjects = mode == "as-needed" && options[1]["requireReturnForObjectLiteral"].Bool();
    }

    public override void Register(RuleContext context) => context.OnExit<ArrowFunctionExpression>(node =>
    {
        if (node.Body is not BlockStatement block)
        {
            if (mode == "always" || (blocksForObjects && node.Body is ObjectExpression))
                context.Report(node.Body, "expectedBlock", "Give this arrow function a block with a return.")
                    .WithFix(AddBlock(node));
            return;
        }
        var only = block.Body is [ReturnStatement statement] ? statement : null;
        var needsBlock = only is null || (blocksForObjects && only.Argument is ObjectExpression);
        if (mode == "always" || (mode == "as-needed" && needsBlock))
            return;
        var id = block.Body switch
        {
            [] => "unexpectedEmptyBlock",
            _ when only is null => "unexpectedOtherBlock",
            _ => only.FirstToken.TokenAfter.Is("{") ? "unexpectedObjectBlock" : "unexpectedSingleBlock",
        };
        var wouldRunOn = block.TokenAfter.ContinuesExpression() || block.TokenAfter.ContinuesField();
        context.Report(block, id, "Write this arrow function's value right after '=>', without a block.")
            .WithFix(only?.Argument is null || wouldRunOn ? [] : RemoveBlock(node, only));
    });

    private static IEnumerable<TextEdit> RemoveBlock(ArrowFunctionExpression node, ReturnStatement statement)
    {
        var (open, close) = (node.Body.FirstToken, node.Body.LastToken);
        var (first, last) = (statement.FirstToken.TokenAfter, statement.LastToken);
        List<TextEdit> edits = open.HasCommentsUntil(first) || last.HasCommentsUntil(close)
            ? [Fix.Remove(open), Fix.Remove(close), Fix.Remove(statement.FirstToken)]
            : [Fix.Remove(open.Start, first.Start), Fix.Remove(last.End, close.End)];
        var needsParens = first.Is("{") || statement.Argument is SequenceExpression || WouldMakeForIn(node);
        if (needsParens && !statement.Argument!.IsBetweenParens)
            edits.AddRange([Fix.Before(first, "("), Fix.After(last, ")")]);
        if (last.Is(";"))
            edits.Add(Fix.Remove(last));
        return edits;
    }

    // Without braces around it, an 'in' at the start of a loop's head is read as that of for-in.
    private static bool WouldMakeForIn(Node function) =>
        function.Ancestors.Prepend(function).Any(outer => (outer.Parent as ForStatement)?.Init == outer)
        && function.Subtree.Any(inner => inner is BinaryExpression { Operator: "in" });

    private static IEnumerable<TextEdit> AddBlock(ArrowFunctionExpression node)
    {
        Token first = node.Arrow().TokenAfter, second = first.TokenAfter;
        if (!first.Is("(") || !second.Is("{") || node.Tree.NodeAt(second.Start) is not ObjectExpression literal)
            return [Fix.Before(first, "{return "), Fix.After(node, "}")];
        // The parentheses only kept the object from being read as a block.
        Node wrapped = literal;
        while (!wrapped.IsBetweenParens && wrapped != node.Body)
            wrapped = wrapped.Parent!;
        TextEdit[] opening = first.OnSameLine(second)
            ? [Fix.Replace(first, "{return ")]
            : [Fix.Replace(first, "{"), Fix.Before(second, "return ")];
        return [.. opening, Fix.Remove(wrapped.TokenAfter), Fix.After(node, "}")];
    }
}
