namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-for-of", RuleType.Suggestion, "Reports for loops whose index only reads the items of one array.")]
[Example("for (let i = 0; i < rows.length; i++) show(rows[i]);", "for (const row of rows) show(row);")]
internal sealed class PreferForOf : Rule
{
    public override void Register(RuleContext context) => context.On<ForStatement>(node =>
    {
        if (node.Init is not VariableDeclaration { Kind: not "const", Declarations: [{ Id: Identifier index, Init: NumberLiteral { Value: 0 } }] }
            || node.Test is not BinaryExpression { Operator: "<", Left: Identifier tested, Right: MemberExpression { Property: Identifier { Name: "length" }, Object: var array } }
            || tested.Name != index.Name || !Increments(node.Update, index.Name))
            return;
        var uses = context.Scopes.VariableOf(index)!.References.Select(reference => reference.Identifier).Where(node.Body.Contains);
        if (uses.All(use => use.Parent is MemberExpression { Object: not ThisExpression } item && item.Property == use && item.Object.Text == array.Text && !IsChanged(item)))
            context.Report(node, "preferForOf", $"This loop only reads the items of '{Wording.Excerpt(array.Text)}'. Use 'for...of'.");
    });

    private static bool Increments(Node? update, string index)
    {
        return update switch
        {
            UpdateExpression { Operator: "++" } step => IsIndex(step.Argument),
            AssignmentExpression { Operator: "+=", Right: NumberLiteral { Value: 1 } } step => IsIndex(step.Left),
            AssignmentExpression { Operator: "=", Right: BinaryExpression { Operator: "+" } sum } step =>
                IsIndex(step.Left) && ((IsIndex(sum.Left) && sum.Right is NumberLiteral { Value: 1 }) || (IsIndex(sum.Right) && sum.Left is NumberLiteral { Value: 1 })),
            _ => false,
        };

        bool IsIndex(Node node) => node is Identifier identifier && identifier.Name == index;
    }

    private static bool IsChanged(Node item) =>
        item.Parent is TSWrapperExpression or Property { Parent: ObjectExpression } or ObjectExpression ? IsChanged(item.Parent)
        : Patterns.IsAssignedTo(item) || item.Parent is UpdateExpression or UnaryExpression { Operator: "delete" };
}
