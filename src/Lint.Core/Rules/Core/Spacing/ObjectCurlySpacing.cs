namespace Lint.Rules.Core;

[Rule("object-curly-spacing", RuleType.Layout, "Requires or forbids spaces inside the braces of objects, imports and exports.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/object-curly-spacing")]
[Option("\"never\" | \"always\"", "Whether there are spaces.")]
[Option("arraysInObjects, objectsInObjects", "The same, as a boolean, before a closing brace that follows an array or an object.")]
[Example("const box = { width: 1 };", "const box = {width: 1};")]
internal sealed class ObjectCurlySpacing(RuleOptions options) : Rule
{
    private readonly bool spaced = options[0].IsAlways(false);
    private readonly bool? arrays = options[1]["arraysInObjects"].BoolOrNull();
    private readonly bool? objects = options[1]["objectsInObjects"].BoolOrNull();

    public override void Register(RuleContext context) =>
        context.On([NodeKind.ObjectExpression, NodeKind.ObjectPattern, NodeKind.ImportDeclaration, NodeKind.ExportNamedDeclaration], node =>
        {
            if (node.Items is not [.., { } last and not (ImportDefaultSpecifier or ImportNamespaceSpecifier)])
                return;
            Token open = node is ObjectExpression or ObjectPattern ? node.FirstToken : node.FindToken("{"), close = last.FindAfter("}"), inside = close.ItemBefore;
            if (spaced || open.ItemAfter.Type != TokenType.Line)
                Spacing.Check(context, new(open, open.ItemAfter), Side.After, spaced, "requireSpaceAfter", "unexpectedSpaceAfter");
            var isException = (arrays == !spaced && inside.Is("]") && context.Tree.NodeAt(inside.Start) is ArrayExpression)
                || (objects == !spaced && inside.Is("}") && context.Tree.NodeAt(inside.Start) is ObjectExpression or ObjectPattern);
            Spacing.Check(context, new(inside, close), Side.Before, spaced != isException, "requireSpaceBefore", "unexpectedSpaceBefore");
        });
}
