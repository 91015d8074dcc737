namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/class-literal-property-style", RuleType.Problem,
    "Requires a class's fixed values to be either read-only fields or getters.", HasSuggestions = true)]
[Option("\"fields\" | \"getters\"", "Which to use.")]
[Example("class Page {\n  get size() { return 20; }\n}", "class Page {\n  readonly size = 20;\n}")]
internal sealed class ClassLiteralPropertyStyle(RuleOptions options) : Rule
{
    private readonly bool preferFields = options[0].OneOf("fields", "getters") == "fields";

    public override void Register(RuleContext context) => context.On<ClassMember>(node =>
    {
        if (node.Override)
            return;
        if (preferFields && node is MethodDefinition { Kind: "get", Value: Function getter })
            CheckGetter(context, node, getter);
        else if (!preferFields && node is PropertyDefinition { Readonly: true, Declare: false } field)
            CheckField(context, field);
    });

    private static void CheckGetter(RuleContext context, ClassMember node, Function getter)
    {
        if (getter.Body is not BlockStatement { Body: [ReturnStatement { Argument: { } result }, ..] })
            return;
        if (!IsLiteral(result) || node.Namesakes.Any(other => other is MethodDefinition { Kind: "set" }))
            return;
        var annotation = getter.FindToken(")").TextUntil(getter.Body);
        context.Report(node.Key, "preferFieldStyle",
            $"'{node.KeyName}' always gives the same literal. Make it a read-only field.")
            .Suggest("preferFieldStyleSuggestion", "Make it a read-only field.",
                Replace(node, $"readonly {node.KeyText}{annotation}= {result.Text};"));
    }

    private static void CheckField(RuleContext context, PropertyDefinition node)
    {
        if (node.Value is not { } value || !IsLiteral(value) || IsAssignedInConstructor(node))
            return;
        context.Report(node.Key, "preferGetterStyle", $"'{node.KeyName}' is a fixed literal. Make it a getter.")
            .Suggest("preferGetterStyleSuggestion", "Make it a getter.",
                Replace(node, $"get {node.KeyText}() {{ return {value.Text}; }}"));
    }

    private static bool IsLiteral(Node value) =>
        value is Literal or TemplateLiteral { Expressions: [] } or TaggedTemplateExpression { Quasi.Expressions: [] };

    // A decorator is written either for a field or for a getter.
    private static TextEdit? Replace(ClassMember member, string code) => member.Decorators.Length > 0
        ? null
        : Fix.Replace(member, $"{member.Accessibility}{(member.Static ? " static" : "")} {code}".TrimStart());

    private static bool IsAssignedInConstructor(PropertyDefinition field) => field.Parent!.Members
        .OfType<MethodDefinition>()
        .Where(method => method.Kind == "constructor")
        .Any(constructor => constructor.Subtree.Any(node =>
            Writes(node, field) && node.Enclosing<Function>() == constructor.Value));

    private static bool Writes(Node node, PropertyDefinition field) =>
        node is MemberExpression { Object: ThisExpression }
        && node.StaticName == field.StaticName
        && (Patterns.IsAssignedTo(node) || node.Parent is UpdateExpression);
}
