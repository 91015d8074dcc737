namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/parameter-properties", RuleType.Problem,
    "Requires or forbids parameter properties in constructors.")]
[Option("prefer: \"class-property\" | \"parameter-property\"",
    "How to declare a property that a constructor's parameter fills.")]
[Option("allow: []", "Modifiers, such as \"private readonly\", with which the other way is allowed.")]
[Example("class User {\n  constructor(private id: number) {}\n}",
    "class User {\n  private id: number;\n  constructor(id: number) { this.id = id; }\n}")]
internal sealed class ParameterProperties(RuleOptions options) : Rule
{
    private readonly bool preferParameters =
        options["prefer"].OneOf("class-property", "parameter-property") == "parameter-property";
    private readonly string[] allowed = [.. options["allow"].Items.Select(ReadModifiers)];

    public override void Register(RuleContext context)
    {
        context.On<TSParameterProperty>(node =>
        {
            if (!preferParameters && node.Name is { } name && !IsAllowed(node.Accessibility, node.Readonly))
                context.Report(node, "preferClassProperty",
                    $"Declare '{name.Name}' as a property in the body of the class.");
        });
        context.On<PropertyDefinition>(node =>
        {
            if (!preferParameters || node is not { Key: Identifier key, Value: null })
                return;
            var isAllowed = IsAllowed(node.Accessibility, node.Readonly);
            if (!isAllowed && node.Parent!.Members.Any(member => Fills(member, node, key.Name)))
                context.Report(node, "preferParameterProperty",
                    $"'{key.Name}' only takes the constructor's parameter. Make it a parameter property.");
        });
    }

    private static string ReadModifiers(Option option) => option.OneOf(
        "readonly", "private", "protected", "public", "private readonly", "protected readonly", "public readonly");

    private bool IsAllowed(string? accessibility, bool isReadonly) =>
        allowed.Contains($"{accessibility}{(isReadonly ? " readonly" : "")}".TrimStart());

    private static bool Fills(Node member, PropertyDefinition field, string name) =>
        member is MethodDefinition { Kind: "constructor", Value: Function { Body: BlockStatement body } constructor }
        && constructor.Params.OfType<Identifier>()
            .Any(parameter => parameter.Name == name && parameter.TypeAnnotation?.Text == field.TypeAnnotation?.Text)
        && body.Body.Select(CopiedName).TakeWhile(copied => copied is not null).Contains(name);

    /// <summary>The name in <c>this.name = name</c>.</summary>
    private static string? CopiedName(Node statement) =>
        statement is ExpressionStatement { Expression: AssignmentExpression { Right: Identifier value } assignment }
        && assignment.Left is MemberExpression { Object: ThisExpression, Property: Identifier key }
        && key.Name == value.Name
            ? value.Name
            : null;
}
