namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-for-of", RuleType.Suggestion,
    "Reports for loops whose index only reads the items of one array.")]
[Example("for (let i = 0; i < rows.length; i++) show(rows[i]);", "for (const row of rows) show(row);")]
internal sealed class PreferForOf : Rule
{
    public override void Register(RuleContext context) => context.On<ForStatement>(node =>
    {
        if (IndexFromZero(node.Init) is not { } index || !Increments(node.Update, index.Name))
            return;
        if (node.Test is not BinaryExpression { Operator: "<", Left: Identifier tested } test
            || tested.Name != index.Name
            || test.Right is not MemberExpression { Property: Identifier { Name: "length" }, Object: var array })
            return;
        var uses = context.Scopes.VariableOf(index)!.References.Select(reference => reference.Identifier);
        if (uses.Where(node.Body.Contains).All(use => ReadsItem(use, array)))
            context.Report(node, "preferForOf",
                $"This loop only reads the items of '{Wording.Excerpt(array.Text)}'. Use 'for...of'.");
    });

    private static Identifier? IndexFromZero(Node? init) =>
        init is VariableDeclaration { Kind: not "const", Declarations: [{ Init: NumberLiteral { Value: 0 } } only] }
            ? only.Id as Identifier
            : null;

    private static bool Increments(Node? update, string index)
    {
        return update switch
        {
            UpdateExpression { Operator: "++" } step => IsIndex(step.Argument),
            AssignmentExpression { Operator: "+=", Right: NumberLiteral { Value: 1 } } step => IsIndex(step.Left),
            AssignmentExpression { Operator: "=", Right: BinaryExpression { Operator: "+" } sum } step =>
                IsIndex(step.Left) && (AreIndexAndOne(sum.Left, sum.Right) || AreIndexAndOne(sum.Right, sum.Left)),
            _ => false,
        };

        bool IsIndex(Node node) => node is Identifier identifier && identifier.Name == index;
        bool AreIndexAndOne(Node first, Node second) => IsIndex(first) && second is NumberLiteral { Value: 1 };
    }

    private static bool ReadsItem(Node index, Node array) =>
        index.Parent is MemberExpression { Object: not ThisExpression } item
        && item.Property == index
        && item.Object.Text == array.Text
        && !IsChanged(item);

    private static bool IsChanged(Node item) => item.Parent switch
    {
        TSWrapperExpression or Property { Parent: ObjectExpression } or ObjectExpression => IsChanged(item.Parent),
        UpdateExpression or UnaryExpression { Operator: "delete" } => true,
        _ => Patterns.IsAssignedTo(item),
    };
}
