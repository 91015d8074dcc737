namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unnecessary-parameter-property-assignment", RuleType.Suggestion,
    "Reports this.x = x where x is a parameter property.")]
[Example("class User {\n  constructor(public id: number) { this.id = id; }\n}",
    "class User {\n  constructor(public id: number) {}\n}")]
internal sealed class NoUnnecessaryParameterPropertyAssignment : Rule
{
    public override void Register(RuleContext context) => context.On<TSParameterProperty>(property =>
    {
        if (property is not { Name: { } name, Parent: Function { Parent.Parent: ClassBody body } constructor }
            || body.Body.OfType<PropertyDefinition>().Any(field => Assignments(field, name.Name).Any()))
            return;
        foreach (var assignment in Assignments(constructor, name.Name))
        {
            // After another kind of change, the assignment puts the value back.
            if (assignment.Operator is not ("=" or "&&=" or "||=" or "??="))
                return;
            var value = assignment.Right;
            while (value is TSAsExpression or TSNonNullExpression)
                value = ((TSWrapperExpression)value).Expression;
            if (context.Scopes.ReferenceOf(value)?.Resolved is { } parameter && parameter.Definition?.Name == name
                && !parameter.References.Any(use =>
                    Reassigns(use, constructor) && use.Identifier.Start < assignment.Start))
                context.Report(assignment, "unnecessaryAssign",
                    $"'{name.Name}' is a parameter property, so it has this value already. Remove the assignment.");
        }
    });

    /// <summary>The assignments to a property of <c>this</c> that run with a constructor or a field.</summary>
    private static IEnumerable<AssignmentExpression> Assignments(Node owner, string name) =>
        from assignment in owner.Subtree.OfType<AssignmentExpression>()
        where assignment.Left is MemberExpression { Object: ThisExpression } && assignment.Left.StaticName == name
        where RunsWith(owner, assignment)
        select assignment;

    private static bool Reassigns(Reference use, Function constructor) =>
        use is { IsWrite: true, Identifier.Parent: AssignmentExpression } && RunsWith(constructor, use.Identifier);

    private static bool RunsWith(Node owner, Node node) =>
        owner == node.Ancestors.First(outer =>
            outer == owner
            || outer is ClassBody or (Function and not ArrowFunctionExpression { Parent: CallExpression }));
}
