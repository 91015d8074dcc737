namespace Lint.Rules.Core;

[Rule("object-curly-spacing", RuleType.Layout,
    "Requires or forbids spaces inside the braces of objects, imports and exports.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/object-curly-spacing")]
[Option("\"never\" | \"always\"", "Whether there are spaces.")]
[Option("arraysInObjects, objectsInObjects",
    "The same, as a boolean, before a closing brace that follows an array or an object.")]
[Example("const box = { width: 1 };", "const box = {width: 1};")]
internal sealed class ObjectCurlySpacing(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Braced =
    [
        NodeKind.ObjectExpression, NodeKind.ObjectPattern, NodeKind.ImportDeclaration, NodeKind.ExportNamedDeclaration,
    ];

    private readonly bool spaced = options[0].IsAlways(false);
    private readonly bool? arrays = options[1]["arraysInObjects"].BoolOrNull();
    private readonly bool? objects = options[1]["objectsInObjects"].BoolOrNull();

    public override void Register(RuleContext context) => context.On(Braced, node =>
    {
        if (node.Items is not [.., { } last and not (ImportDefaultSpecifier or ImportNamespaceSpecifier)])
            return;
        var open = node is ObjectExpression or ObjectPattern ? node.FirstToken : node.FindToken("{");
        var close = last.FindAfter("}");
        Gap leading = new(open, open.ItemAfter), trailing = new(close.ItemBefore, close);
        if (spaced || open.ItemAfter.Type != TokenType.Line)
            Spacing.Check(context, leading, Side.After, spaced, "requireSpaceAfter", "unexpectedSpaceAfter");
        var spacedAtEnd = SettingAfter(close.ItemBefore) ?? spaced;
        Spacing.Check(context, trailing, Side.Before, spacedAtEnd, "requireSpaceBefore", "unexpectedSpaceBefore");
    });

    /// <summary>The setting of the array or object that a token ends, if it has one.</summary>
    private bool? SettingAfter(Token last)
    {
        if (arrays is not null && last.Is("]") && last.Tree.NodeAt(last.Start) is ArrayExpression)
            return arrays;
        if (objects is not null && last.Is("}") && last.Tree.NodeAt(last.Start) is ObjectExpression or ObjectPattern)
            return objects;
        return null;
    }
}
