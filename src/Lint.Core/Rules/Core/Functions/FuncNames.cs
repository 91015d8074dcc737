namespace Lint.Rules.Core;

[Rule("func-names", RuleType.Suggestion, "Requires or forbids names on function expressions.")]
[Option("\"always\" | \"as-needed\" | \"never\"", "\"as-needed\" allows no name where JavaScript infers one.")]
[Option("generators", "The same for generators.")]
[Example("button.onclick = function () {};", "button.onclick = function save() {};")]
internal sealed class FuncNames(RuleOptions options) : Rule
{
    private readonly string mode = options[0].OneOf("always", "as-needed", "never");
    private readonly string? generatorMode = options[1]["generators"].OneOfOrNull("always", "as-needed", "never");

    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (node is not (FunctionExpression or FunctionDeclaration { Parent: ExportDefaultDeclaration }))
            return;
        var wanted = node.Generator ? generatorMode ?? mode : mode;
        if (node.Id is null)
        {
            if (wanted != "never" && !node.IsMethod() && (wanted == "always" || !HasInferredName(node)))
                context.Report(node.HeadSpan(), "unnamed",
                    $"Give this {node.DescribeFunction()} a name, which stack traces will show.");
        }
        else if (wanted == "never" && node is FunctionExpression && !node.UsesOwnName(context.Scopes))
            context.Report(node.HeadSpan(), "named", $"Remove the name of the {node.DescribeFunction()}.");
    });

    private static bool HasInferredName(Node node) => node.Parent switch
    {
        VariableDeclarator { Id: Identifier } => true,
        AssignmentPattern { Left: Identifier { IsParenthesized: false } } => true,
        AssignmentExpression { Left: Identifier { IsParenthesized: false }, Operator: var op } =>
            op == "=" || Operators.IsLogicalAssignment(op),
        Property property => property.Value == node && property is not { Computed: false, StaticName: "__proto__" },
        var parent => (parent as PropertyDefinition)?.Value == node,
    };
}
