namespace Lint.Rules.Core;

[Rule("array-bracket-spacing", RuleType.Layout, "Requires or forbids spaces inside array brackets.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/array-bracket-spacing")]
[Option("\"never\" | \"always\"", "Whether there are spaces.")]
[Option("singleValue, objectsInArrays, arraysInArrays", "The same, as a boolean, for an array of one item, or next to an object or an array.")]
[Example("const sizes = [ 1, 2 ];", "const sizes = [1, 2];")]
internal sealed class ArrayBracketSpacing(RuleOptions options) : Rule
{
    private readonly bool spaced = options[0].IsAlways(false);
    private readonly bool? single = options[1]["singleValue"].BoolOrNull();
    private readonly bool? objects = options[1]["objectsInArrays"].BoolOrNull();
    private readonly bool? arrays = options[1]["arraysInArrays"].BoolOrNull();

    public override void Register(RuleContext context) => context.On([NodeKind.ArrayExpression, NodeKind.ArrayPattern], node =>
    {
        var items = node.Items;
        if (spaced && items.Length == 0)
            return;
        bool Wanted(Node? item) => spaced != ((items.Length == 1 && single == !spaced)
            || (item is ObjectExpression or ObjectPattern && objects == !spaced) || (item is ArrayExpression or ArrayPattern && arrays == !spaced));
        Token open = node.FirstToken, close = (node as Pattern)?.TypeAnnotation?.TokenBefore ?? node.LastToken;
        Spacing.Check(context, Gap.After(open), Side.After, Wanted(items.FirstOrDefault()), "missingSpaceAfter", "unexpectedSpaceAfter");
        if (close.TokenBefore != open)
            Spacing.Check(context, Gap.Before(close), Side.Before, Wanted(items.LastOrDefault()), "missingSpaceBefore", "unexpectedSpaceBefore");
    });
}
