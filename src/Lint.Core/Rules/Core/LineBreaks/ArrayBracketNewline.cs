namespace Lint.Rules.Core;

[Rule("array-bracket-newline", RuleType.Layout, "Says when an array's brackets have a line break inside them.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/array-bracket-newline")]
[Option("\"always\" | \"never\" | \"consistent\"", "\"consistent\" wants one at both brackets or at neither.")]
[Option("multiline: true, minItems", "In place of a word: when the items span lines, or number at least this many.")]
[Example("const sizes = [\n  1, 2];", "const sizes = [1, 2];")]
internal sealed class ArrayBracketNewline(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Arrays = [NodeKind.ArrayExpression, NodeKind.ArrayPattern];

    private readonly ArrayBreaks breaks =
        options[0].IsSet ? ArrayBreaks.Read(options[0]) : new(false, true, int.MaxValue);

    public override void Register(RuleContext context) => context.On(Arrays, node =>
    {
        Token open = node.FirstToken, close = node.LastToken, first = open.ItemAfter, last = close.ItemBefore;
        var count = node.Items.Length;
        var spansLines = count > 0 && first.Line != last.EndLine;
        var holdsOnlyTallComment = count == 0 && first == last && first is { Type: TokenType.Block, IsMultiline: true };
        var wanted = count >= breaks.MinItems
            || holdsOnlyTallComment
            || (breaks.Multiline && spansLines)
            || (breaks.Consistent && !Gap.After(open).IsOnOneLine);
        BracketBreaks.Check(context, open, Side.After, wanted, "missingOpeningLinebreak", "unexpectedOpeningLinebreak");
        BracketBreaks.Check(
            context, close, Side.Before, wanted, "missingClosingLinebreak", "unexpectedClosingLinebreak");
    });
}
