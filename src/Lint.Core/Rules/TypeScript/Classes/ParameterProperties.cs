namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/parameter-properties", RuleType.Problem, "Requires or forbids parameter properties in constructors.")]
[Option("prefer: \"class-property\" | \"parameter-property\"", "How to declare a property that a constructor's parameter fills.")]
[Option("allow: []", "Modifiers, such as \"private readonly\", with which the other way is allowed.")]
[Example("class User {\n  constructor(private id: number) {}\n}", "class User {\n  private id: number;\n  constructor(id: number) { this.id = id; }\n}")]
internal sealed class ParameterProperties(RuleOptions options) : Rule
{
    private readonly bool preferParameters = options["prefer"].OneOf("class-property", "parameter-property") == "parameter-property";
    private readonly string[] allowed =
        [.. options["allow"].Items.Select(item => item.OneOf("readonly", "private", "protected", "public", "private readonly", "protected readonly", "public readonly"))];

    public override void Register(RuleContext context)
    {
        context.On<TSParameterProperty>(node =>
        {
            if (!preferParameters && node.Name is { } name && !IsAllowed(node.Accessibility, node.Readonly))
                context.Report(node, "preferClassProperty", $"Declare '{name.Name}' as a property in the body of the class.");
        });
        context.On<PropertyDefinition>(node =>
        {
            if (preferParameters && node is { Key: Identifier key, Value: null } && !IsAllowed(node.Accessibility, node.Readonly) && node.Parent!.Members.Any(member => Fills(member, node, key.Name)))
                context.Report(node, "preferParameterProperty", $"'{key.Name}' only takes the constructor's parameter. Make it a parameter property.");
        });
    }

    private bool IsAllowed(string? accessibility, bool isReadonly) => allowed.Contains($"{accessibility}{(isReadonly ? " readonly" : "")}".TrimStart());

    private static bool Fills(Node member, PropertyDefinition field, string name) =>
        member is MethodDefinition { Kind: "constructor", Value: Function { Body: BlockStatement body } constructor }
        && constructor.Params.Any(parameter => parameter is Identifier id && id.Name == name && id.TypeAnnotation?.Text == field.TypeAnnotation?.Text)
        && body.Body.Select(CopiedName).TakeWhile(copied => copied is not null).Contains(name);

    private static string? CopiedName(Node statement) =>
        statement is ExpressionStatement { Expression: AssignmentExpression { Left: MemberExpression { Object: ThisExpression, Property: Identifier key }, Right: Identifier value } } && key.Name == value.Name
            ? value.Name
            : null;
}
