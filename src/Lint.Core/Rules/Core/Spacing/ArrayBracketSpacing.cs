namespace Lint.Rules.Core;

[Rule("array-bracket-spacing", RuleType.Layout, "Requires or forbids spaces inside array brackets.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/array-bracket-spacing")]
[Option("\"never\" | \"always\"", "Whether there are spaces.")]
[Option("singleValue, objectsInArrays, arraysInArrays",
    "The same, as a boolean, for an array of one item, or next to an object or an array.")]
[Example("const sizes = [ 1, 2 ];", "const sizes = [1, 2];")]
internal sealed class ArrayBracketSpacing(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Arrays = [NodeKind.ArrayExpression, NodeKind.ArrayPattern];

    private readonly bool spaced = options[0].IsAlways(false);
    private readonly bool? single = options[1]["singleValue"].BoolOrNull();
    private readonly bool? objects = options[1]["objectsInArrays"].BoolOrNull();
    private readonly bool? arrays = options[1]["arraysInArrays"].BoolOrNull();

    public override void Register(RuleContext context) => context.On(Arrays, node =>
    {
        var items = node.Items;
        if (spaced && items.Length == 0)
            return;
        Token open = node.FirstToken, close = (node as Pattern)?.TypeAnnotation?.TokenBefore ?? node.LastToken;
        var (atStart, atEnd) = (WantsSpace(items, items.FirstOrDefault()), WantsSpace(items, items.LastOrDefault()));
        Spacing.Check(context, Gap.After(open), Side.After, atStart, "missingSpaceAfter", "unexpectedSpaceAfter");
        if (close.TokenBefore == open)
            return;
        Spacing.Check(context, Gap.Before(close), Side.Before, atEnd, "missingSpaceBefore", "unexpectedSpaceBefore");
    });

    private bool WantsSpace(Node?[] items, Node? atBracket)
    {
        var opposite = !spaced;
        var isException = (items.Length == 1 && single == opposite)
            || (atBracket is ObjectExpression or ObjectPattern && objects == opposite)
            || (atBracket is ArrayExpression or ArrayPattern && arrays == opposite);
        return isException ? opposite : spaced;
    }
}
