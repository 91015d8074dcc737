namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-extraneous-class", RuleType.Suggestion, "Reports classes that only serve as a namespace.")]
[Option("allowEmpty: false", "Allows empty classes.")]
[Option("allowConstructorOnly: false", "Allows classes with only a constructor.")]
[Option("allowStaticOnly: false", "Allows classes with only static members.")]
[Option("allowWithDecorator: false", "Allows decorated classes.")]
[Example("class Dates {\n  static today() {}\n}", "export function today() {}")]
internal sealed class NoExtraneousClass(RuleOptions options) : Rule
{
    private readonly bool allowEmpty = options["allowEmpty"].Bool();
    private readonly bool allowConstructorOnly = options["allowConstructorOnly"].Bool();
    private readonly bool allowStaticOnly = options["allowStaticOnly"].Bool();
    private readonly bool allowDecorated = options["allowWithDecorator"].Bool();

    public override void Register(RuleContext context) => context.On<Class>(node =>
    {
        var members = node.Body.Body;
        var hasInstances = node.SuperClass is not null || Array.Exists(members, BelongsToInstances);
        if (hasInstances || (allowDecorated && node.Decorators.Length > 0))
            return;
        var (id, isAllowed, problem) = members switch
        {
            [] => ("empty", allowEmpty, "is empty. Remove it"),
            _ when Array.TrueForAll(members, member => member is MethodDefinition { Kind: "constructor" }) =>
                ("onlyConstructor", allowConstructorOnly, "has only a constructor. Use a function"),
            _ => ("onlyStatic", allowStaticOnly, "has only static members. Export them from the module"),
        };
        if (!isAllowed)
            context.Report(node is ClassDeclaration { Id: { } name } ? name : node, id, $"This class {problem}.");
    });

    private static bool BelongsToInstances(Node member) => member is MethodDefinition { Kind: "constructor" } method
        ? method.Value.Params.Any(parameter => parameter is TSParameterProperty)
        : member is ClassMember { Static: false } or TSIndexSignature { Static: false };
}
