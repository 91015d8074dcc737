namespace Lint.Rules.Core;

[Rule("function-paren-newline", RuleType.Layout,
    "Says when the parentheses of a function or a call have a line break inside them.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/function-paren-newline")]
[Option("\"multiline\" | \"always\" | \"never\" | \"consistent\" | \"multiline-arguments\"",
    "\"multiline\" wants them if there is a line break between items; "
    + "\"multiline-arguments\" then wants one between all items too, and lets a lone item have them.")]
[Option("minItems", "In place of a word: when the items number at least this many.")]
[Example("draw(\n  x, y\n);", "draw(x, y);")]
internal sealed class FunctionParenNewline(RuleOptions options) : Rule
{
    private readonly string mode = options[0].IsObject
        ? ""
        : options[0].OneOf("multiline", "always", "never", "consistent", "multiline-arguments");
    private readonly int minItems = options[0].Maybe("minItems").Int(int.MaxValue);

    public override void Register(RuleContext context)
    {
        context.On<Function>(node =>
        {
            var open = node is ArrowFunctionExpression ? FirstAfterAsync(node) : node.FindToken("(");
            if (!open.Is("("))
                return;
            var close = node.Params is [.., var last] ? last.FindAfter(")") : open.TokenAfter;
            Check(context, open, node.Params, close);
        });
        context.On<Invocation>(node =>
        {
            if (node is not NewExpression creation || creation.HasArgumentList())
                Check(context, node.Callee.FindAfter("("), node.Arguments, node.LastToken);
        });
        context.On<ImportExpression>(node => Check(context, node.FindToken("("), [node.Source], node.LastToken));
    }

    private static Token FirstAfterAsync(Function arrow) =>
        arrow.Async ? arrow.FirstToken.TokenAfter : arrow.FirstToken;

    private void Check(RuleContext context, Token open, Node[] items, Token close)
    {
        var wanted = mode switch
        {
            "consistent" => !Gap.After(open).IsOnOneLine,
            "multiline-arguments" when items.Length == 1 => !Gap.After(open).IsOnOneLine,
            "multiline" or "multiline-arguments" => items.Pairs().Any(pair => !pair.Previous.OnSameLine(pair.Next)),
            _ => mode == "always" || items.Length >= minItems,
        };
        BracketBreaks.Check(context, open, Side.After, wanted, "expectedAfter", "unexpectedAfter");
        BracketBreaks.Check(context, close, Side.Before, wanted, "expectedBefore", "unexpectedBefore");
        if (!wanted || mode != "multiline-arguments")
            return;
        foreach (var (previous, next) in items.Pairs().Where(pair => pair.Previous.OnSameLine(pair.Next)))
            context.Report(previous, "expectedBetween", "Add a line break after this item.")
                .WithFix(Fix.Before(next, "\n"));
    }
}
