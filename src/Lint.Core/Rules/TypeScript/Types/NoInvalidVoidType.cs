namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-invalid-void-type", RuleType.Problem,
    "Reports void outside return types and type arguments.")]
[Option("allowInGenericTypeArguments: true",
    "Allows void as a type argument; a list names the types that may take it.")]
[Option("allowAsThisParameter: false", "Allows this: void.")]
[Example("let result: void;", "function save(): void {}")]
internal sealed class NoInvalidVoidType : Rule
{
    private readonly bool allowAsThis;
    private readonly bool allowAsArgument;
    private readonly HashSet<string>? generics;

    public NoInvalidVoidType(RuleOptions options)
    {
        var option = options["allowInGenericTypeArguments"];
        allowAsThis = options["allowAsThisParameter"].Bool();
        generics = option.IsArray ? [.. option.NotEmpty().Strings().Select(WithoutSpaces)] : null;
        allowAsArgument = option.IsArray || option.Bool(true);
    }

    public override void Register(RuleContext context) => context.On<TSVoidKeyword>(node =>
    {
        if (generics is not null && node.Parent is TSTypeParameterInstantiation { Parent: TSTypeReference generic })
        {
            if (WithoutSpaces(generic.TypeName.Text) is var name && !generics.Contains(name))
                context.Report(node, "invalidVoidForGeneric",
                    $"The config does not let '{name}' take 'void'. Use 'undefined'.");
            return;
        }
        if (IsAllowed(node))
            return;
        var id = (allowAsArgument, allowAsThis) switch
        {
            (true, true) => "invalidVoidNotReturnOrThisParamOrGeneric",
            (true, false) when node.Parent is TSUnionType => "invalidVoidUnionConstituent",
            (true, false) => "invalidVoidNotReturnOrGeneric",
            (false, true) => "invalidVoidNotReturnOrThisParam",
            _ => "invalidVoidNotReturn",
        };

        // typescript-eslint words this one place, <T extends void = void>, without regard to 'this'.
        if (allowAsArgument && node.Parent is TSTypeParameter { Default: TSVoidKeyword })
            id = "invalidVoidNotReturnOrGeneric";
        context.Report(node, id,
            "'void' says that a result is to be ignored, which makes no sense here. Use 'undefined'.");
    });

    private static string WithoutSpaces(string name) => name.Replace(" ", "", StringComparison.Ordinal);

    private bool IsAllowed(Node node) => node.Parent switch
    {
        TSTypeParameterInstantiation list => allowAsArgument && generics is null && list.Parent is not CallExpression,
        TSTypeParameter parameter => allowAsArgument && parameter.Default == node,
        TSUnionType union => Array.TrueForAll(union.Types, GivesNothing) || IsInImplementationOfOverloads(union),
        TSTypeAnnotation { Parent: Identifier name } => allowAsThis && name.Name == "this",
        TSTypeAnnotation { Parent: not (TSPropertySignature or PropertyDefinition or AccessorProperty) } => true,
        _ => false,
    };

    private static bool IsInImplementationOfOverloads(Node node) => node.Ancestors
        .FirstOrDefault(outer => outer is FunctionDeclaration or MethodDefinition { Value: Function })
        is { HasOverloads: true };

    private static bool GivesNothing(Node type) =>
        type is TSVoidKeyword or TSNeverKeyword
        || (type is TSTypeReference { TypeArguments: { } list } && list.Params.Any(each => each is TSVoidKeyword));
}
