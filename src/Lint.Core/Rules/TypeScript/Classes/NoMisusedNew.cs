namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-misused-new", RuleType.Problem,
    "Reports new in a class and constructor in an interface, which do not declare constructors.", Recommended = true)]
[Example("interface Widget {\n  constructor(): void;\n}", "declare class Widget {\n  constructor();\n}")]
internal sealed class NoMisusedNew : Rule
{
    private const string InInterface = "An interface describes instances and cannot be constructed. "
        + "Declare a class, or a separate type for the constructor.";

    public override void Register(RuleContext context)
    {
        context.On<MethodDefinition>(node =>
        {
            var isSignatureOfNew = node is { Key: Identifier { Name: "new" }, Computed: false, Value: not Function };
            if (isSignatureOfNew && Returns(node.Value, ((Class)node.Parent!.Parent!).Id))
                context.Report(node, "errorMessageClass", "This declares a method named 'new'. Write 'constructor'.");
        });
        context.On<TSConstructSignatureDeclaration>(node =>
        {
            if (Returns(node, (node.Parent!.Parent as TSInterfaceDeclaration)?.Id))
                context.Report(node, "errorMessageInterface", InInterface);
        });
        context.On<TSMethodSignature>(node =>
        {
            if (node is { Key: Identifier { Name: "constructor" }, Computed: false })
                context.Report(node, "errorMessageInterface", InInterface);
        });
    }

    private static bool Returns(ISignature signature, Identifier? type) =>
        type is not null && signature.ReturnType?.TypeAnnotation.ReferencedName == type.Name;
}
