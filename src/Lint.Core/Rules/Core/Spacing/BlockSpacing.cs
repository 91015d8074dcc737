namespace Lint.Rules.Core;

[Rule("block-spacing", RuleType.Layout, "Requires or forbids spaces inside the braces of a block on one line.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/block-spacing")]
[Option("\"always\" | \"never\"", "Whether there are spaces.")]
[Example("if (done) {stop();}", "if (done) { stop(); }")]
internal sealed class BlockSpacing(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Blocks =
        [NodeKind.BlockStatement, NodeKind.StaticBlock, NodeKind.SwitchStatement];

    private readonly bool spaced = options[0].IsAlways(true);

    public override void Register(RuleContext context) => context.On(Blocks, node =>
    {
        Token open = node.OpeningBrace, close = node.LastToken;
        if (open.ItemAfter == close || (!spaced && open.ItemAfter.Type == TokenType.Line))
            return;
        Spacing.Check(context, new(open, open.ItemAfter), Side.After, spaced, "missing", "extra");
        Spacing.Check(context, new(close.ItemBefore, close), Side.Before, spaced, "missing", "extra");
    });
}
