namespace Lint.Rules.Core;

[Rule("space-in-parens", RuleType.Layout, "Requires or forbids spaces inside parentheses.",
    Fixable = Fixable.Whitespace)]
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
            Check(context, new(open, open.ItemAfter), Side.After);
        foreach (var close in context.Tree.Tokens.Punctuators(')'))
            Check(context, new(close.ItemBefore, close), Side.Before);
    }

    private void Check(RuleContext context, Gap gap, Side side)
    {
        var isOpening = side == Side.After;
        var inside = (Token)(isOpening ? gap.Right : gap.Left);
        var isEmpty = inside.Is(isOpening ? ")" : "(");
        var isException = exceptions.Count > 0
            && exceptions.Any(pair => pair == "empty" ? isEmpty : inside.Is(isOpening ? pair[..1] : pair[1..]));
        var space = isException ? !spaced : spaced;

        // Empty parentheses need no space unless the exception asks for one, and a line comment may keep its own.
        var isFree = space ? isEmpty && !isException : inside.Type == TokenType.Line;
        if (isFree)
            return;
        if (isOpening)
            Spacing.Check(context, gap, side, space, "missingOpeningSpace", "rejectedOpeningSpace");
        else
            Spacing.Check(context, gap, side, space, "missingClosingSpace", "rejectedClosingSpace");
    }
}
