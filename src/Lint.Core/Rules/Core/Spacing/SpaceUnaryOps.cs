namespace Lint.Rules.Core;

[Rule("space-unary-ops", RuleType.Layout, "Requires or forbids a space between a unary operator and its operand.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/space-unary-ops")]
[Option("words: true, nonwords: false",
    "Whether there is a space after operators such as typeof, or such as ! and ++.")]
[Option("overrides", "The same for single operators.")]
[Example("const hidden = ! visible;", "const hidden = !visible;")]
internal sealed class SpaceUnaryOps(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Operations =
    [
        NodeKind.UnaryExpression, NodeKind.UpdateExpression, NodeKind.NewExpression, NodeKind.YieldExpression,
        NodeKind.AwaitExpression,
    ];

    private readonly bool words = options["words"].Bool(true);
    private readonly bool signs = options["nonwords"].Bool();
    private readonly Dictionary<string, bool> overrides =
        options["overrides"].Entries.ToDictionary(entry => entry.Key, entry => entry.Bool());

    public override void Register(RuleContext context) => context.On(Operations, node =>
    {
        if (node is YieldExpression { Argument: null } or YieldExpression { Delegate: true })
            return;
        var isPostfix = node is UpdateExpression { Prefix: false };
        var op = isPostfix ? node.LastToken : node.FirstToken;
        var gap = isPostfix ? Gap.Before(op) : Gap.After(op);
        var isWord = op.Type != TokenType.Punctuator;
        var space = overrides.GetValueOrDefault(op.Value, isWord ? words : signs);
        var hasSpace = gap.Span.Length > 0;
        if (hasSpace == space || (space && IsDoubleNegation(node)))
            return;
        var canTouch = isPostfix || !hasSpace || Adjacency.CanTouch(op, op.TokenAfter);
        if (isWord && !canTouch)
            return;
        var id = (isWord, isPostfix, space) switch
        {
            (true, _, true) => "wordOperator",
            (true, _, false) => "unexpectedAfterWord",
            (_, true, true) => "beforeUnaryExpressions",
            (_, true, false) => "unexpectedBefore",
            _ => space ? "operator" : "unexpectedAfter",
        };
        context.Report(node, id, Spacing.Advice(space, isPostfix ? Side.Before : Side.After, $"'{op}'"))
            .WithFix(canTouch ? gap.Spaced(space) : null);
    });

    private static bool IsDoubleNegation(Node node) =>
        node is UnaryExpression { Operator: "!", Argument: UnaryExpression { Operator: "!" } };
}
