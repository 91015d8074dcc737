namespace Lint.Rules.Core;

[Rule("comma-style", RuleType.Layout, "Says whether a comma ends a line or starts the next.", Fixable = Fixable.Code)]
[Deprecated("@stylistic/comma-style")]
[Option("\"last\" | \"first\"", "Where it stands.")]
[Option("exceptions",
    "Node types to leave alone (true) or to check (false). Arrays, objects and declarations are checked by default.")]
[Example("const sizes = [1\n  , 2];", "const sizes = [1,\n  2];")]
internal sealed class CommaStyle : Rule
{
    private static readonly NodeKind[] Usual =
        [NodeKind.VariableDeclaration, NodeKind.ObjectExpression, NodeKind.ArrayExpression];
    private static readonly NodeKind[] Optional =
    [
        NodeKind.ArrayPattern, NodeKind.ArrowFunctionExpression, NodeKind.CallExpression, NodeKind.FunctionDeclaration,
        NodeKind.FunctionExpression, NodeKind.ImportDeclaration, NodeKind.ObjectPattern, NodeKind.NewExpression,
    ];

    private readonly bool isLast;
    private readonly NodeKind[] kinds;

    public CommaStyle(RuleOptions options)
    {
        isLast = options[0].OneOf("last", "first") == "last";
        var exceptions = options[1]["exceptions"].Entries.ToDictionary(entry => entry.Key, entry => entry.Bool());
        kinds = [.. Usual.Concat(Optional).Where(IsChecked)];

        bool IsChecked(NodeKind kind) => !exceptions.GetValueOrDefault(kind.ToString(), Optional.Contains(kind));
    }

    public override void Register(RuleContext context) => context.On(kinds, node =>
    {
        var (items, isArray) = (node.Items, node is ArrayExpression or ArrayPattern);
        if (items.Length < 2 && !isArray)
            return;
        var previous = node.FirstToken;
        foreach (var item in items)
        {
            var comma = item?.TokenBefore ?? previous;
            if (comma.Is(","))
                Check(context, previous, comma, item?.FirstToken ?? comma.TokenAfter);
            previous = item?.TokenAfterParens.TokenBefore ?? comma.TokenAfter;
        }
        if (isArray && node.LastToken.TokenBefore is var trailing && trailing.Is(","))
            Check(context, trailing.TokenBefore, trailing, node.LastToken);
    });

    private void Check(RuleContext context, Token previous, Token comma, Token next)
    {
        bool withPrevious = previous.EndLine == comma.Line, withNext = comma.OnSameLine(next);
        if (isLast ? withPrevious : withNext)
            return;
        var isAlone = !withPrevious && !withNext;
        var between = (previous == comma ? "" : previous.TextUntil(comma)) + comma.TextUntil(next);
        var dropsLine = isAlone && !(comma.ItemAfter.Type == TokenType.Block && comma.OnSameLine(comma.ItemAfter));
        if (dropsLine && between.AsSpan().IndexOfAny(SourceText.LineBreaks) is >= 0 and var lineBreak)
            between = between.Remove(lineBreak, between.AsSpan(lineBreak).StartsWith("\r\n") ? 2 : 1);
        var (id, place) = isLast
            ? ("expectedCommaLast", "after the item before")
            : ("expectedCommaFirst", "before the next item");
        var moved = Fix.Replace(previous.End, next.Start, isLast || dropsLine ? "," + between : between + ",");

        // The comma of a hole lies outside that range, so the edit would add a second one.
        context.Report(comma, isAlone ? "unexpectedLineBeforeAndAfterComma" : id,
            $"Put this comma {place}, on its line.")
            .WithFix(previous == comma ? null : moved);
    }
}
