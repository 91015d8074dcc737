namespace Lint.Rules.Core;

[Rule("comma-spacing", RuleType.Layout, "Requires or forbids spaces around commas.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/comma-spacing")]
[Option("before: false, after: true", "Whether there is a space on that side.")]
[Example("draw(x ,y);", "draw(x, y);")]
internal sealed class CommaSpacing(RuleOptions options) : Rule
{
    private readonly bool before = options["before"].Bool();
    private readonly bool after = options["after"].Bool(true);

    public override void Register(RuleContext context)
    {
        foreach (var comma in context.Tree.Tokens.Punctuators(','))
        {
            Token previous = comma.ItemBefore, next = comma.ItemAfter;
            // The comma of a hole in an array has no item to keep its distance from.
            if (!comma.TokenBefore.Is(",") && !comma.TokenBefore.Is("["))
                Check(context, new(previous, comma), Side.Before, before);
            var endsList = next.Is(")") || next.Is("]") || next.Is("}");
            var mayKeepSpace = !after && next.Type == TokenType.Line;
            if (!next.Is(",") && !endsList && !mayKeepSpace)
                Check(context, new(comma, next), Side.After, after);
        }
    }

    private static void Check(RuleContext context, Gap gap, Side side, bool space) =>
        Spacing.Check(context, gap, side, space, "missing", "unexpected", atToken: true);
}
