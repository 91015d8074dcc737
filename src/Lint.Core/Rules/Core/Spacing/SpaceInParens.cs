namespace Lint.Rules.Core;

[Rule("space-in-parens", RuleType.Layout, "Requires or forbids spaces inside parentheses.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/space-in-parens")]
[Option("\"never\" | \"always\"", "Whether there are spaces.")]
[Option("exceptions: []", "The opposite holds next to \"{}\", \"[]\" or \"()\", or when they are \"empty\".")]
[Example("draw( x, y );", "draw(x, y);")]
internal sealed class SpaceInParens(RuleOptions options) : Rule
{
    private readonly bool spaced = options[0].IsAlways(false);
    private readonly HashSet<string> exceptions = options[1]["exceptions"].SomeOf("{}", "[]", "()", "empty");

    public override void Register(RuleContext context)
    {
        foreach (var open in context.Tree.Tokens.Punctuators('('))
            Check(context, new(open, open.ItemAfter), Side.After, open.ItemAfter, isEmpty: open.ItemAfter.Is(")"));
        foreach (var close in context.Tree.Tokens.Punctuators(')'))
            Check(context, new(close.ItemBefore, close), Side.Before, close.ItemBefore, isEmpty: close.ItemBefore.Is("("));
    }

    private void Check(RuleContext context, Gap gap, Side side, Token inside, bool isEmpty)
    {
        var isException = exceptions.Count > 0 && exceptions.Any(pair => pair == "empty" ? isEmpty : inside.Is(side == Side.After ? pair[..1] : pair[1..]));
        var space = spaced != isException;
        if ((space && isEmpty && !isException) || (!space && inside.Type == TokenType.Line))
            return;
        Spacing.Check(context, gap, side, space, side == Side.After ? "missingOpeningSpace" : "missingClosingSpace", side == Side.After ? "rejectedOpeningSpace" : "rejectedClosingSpace");
    }
}
