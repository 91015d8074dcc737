namespace Lint.Rules.Core;

[Rule("function-paren-newline", RuleType.Layout, "Says when the parentheses of a function or a call have a line break inside them.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/function-paren-newline")]
[Option("\"multiline\" | \"always\" | \"never\" | \"consistent\" | \"multiline-arguments\"", "\"multiline\" wants them if there is a line break between items; \"multiline-arguments\" then wants one between all items too, and lets a lone item have them.")]
[Option("minItems", "In place of a word: when the items number at least this many.")]
[Example("draw(\n  x, y\n);", "draw(x, y);")]
internal sealed class FunctionParenNewline(RuleOptions options) : Rule
{
    private readonly string mode = options[0].IsObject ? "" : options[0].OneOf("multiline", "always", "never", "consistent", "multiline-arguments");
    private readonly int minItems = options[0].Maybe("minItems").Int(int.MaxValue);

    public override void Register(RuleContext context) => context.On(
        [NodeKind.FunctionDeclaration, NodeKind.FunctionExpression, NodeKind.ArrowFunctionExpression, NodeKind.CallExpression, NodeKind.NewExpression, NodeKind.ImportExpression],
        node =>
        {
            Node[] items = node switch { Function function => function.Params, Invocation call => call.Arguments, _ => [((ImportExpression)node).Source] };
            var open = node switch
            {
                NewExpression creation when !creation.HasArgumentList() => null,
                Invocation call => call.Callee.FindAfter("("),
                ArrowFunctionExpression arrow => arrow.Async ? node.FirstToken.TokenAfter : node.FirstToken,
                _ => node.FindToken("("),
            };
            if (open?.Is("(") != true)
                return;
            var close = node is Function ? (items is [.., var last] ? last.FindAfter(")") : open.TokenAfter) : node.LastToken;
            var wanted = mode switch
            {
                "consistent" => !Gap.After(open).IsOnOneLine,
                "multiline-arguments" when items.Length == 1 => !Gap.After(open).IsOnOneLine,
                "multiline" or "multiline-arguments" => items.Pairs().Any(pair => !pair.Previous.OnSameLine(pair.Next)),
                _ => mode == "always" || items.Length >= minItems,
            };
            BracketBreaks.Check(context, open, Side.After, wanted, "expectedAfter", "unexpectedAfter");
            BracketBreaks.Check(context, close, Side.Before, wanted, "expectedBefore", "unexpectedBefore");
            foreach (var (previous, next) in items.Pairs().Where(pair => wanted && mode == "multiline-arguments" && pair.Previous.OnSameLine(pair.Next)))
                context.Report(previous, "expectedBetween", "Add a line break after this item.").WithFix(Fix.Before(next, "\n"));
        });
}
