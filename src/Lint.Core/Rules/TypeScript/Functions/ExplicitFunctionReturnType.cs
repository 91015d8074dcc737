namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/explicit-function-return-type", RuleType.Problem,
    "Requires functions to have a return type.")]
[Option("allowExpressions: false",
    "Allows function expressions that are not declarations, methods or default exports.")]
[Option("allowConciseArrowFunctionExpressionsStartingWithVoid: false", "Allows () => void work().")]
[Option("allowFunctionsWithoutTypeParameters: false", "Checks only generic functions.")]
[Option("allowIIFEs: false", "Allows functions that are called at once.")]
[Example("function total() {\n  return 1;\n}", "function total(): number {\n  return 1;\n}")]
internal sealed class ExplicitFunctionReturnType(RuleOptions options) : ReturnTypeRule(options)
{
    private readonly bool allowExpressions = options["allowExpressions"].Bool();
    private readonly bool allowVoidBody = options["allowConciseArrowFunctionExpressionsStartingWithVoid"].Bool();
    private readonly bool onlyGeneric = options["allowFunctionsWithoutTypeParameters"].Bool();
    private readonly bool allowImmediate = options["allowIIFEs"].Bool();

    public override void Register(RuleContext context) => context.OnExit<Function>(node =>
    {
        if (!IsExempt(node) && !IsAllowedExpression(node))
            RequireReturnType(context, node);
    });

    private static string? NameOf(Function function)
    {
        var name = function.Id ?? function.Parent switch
        {
            VariableDeclarator declarator => declarator.Id as Identifier,
            KeyedMember { Computed: false } member => member.Key as Identifier,
            _ => null,
        };
        return name?.Name;
    }

    private bool IsExempt(Function node) =>
        (allowVoidBody && node.Body is UnaryExpression { Operator: "void" })
        || (onlyGeneric && node.TypeParameters is null)
        || (allowImmediate && node.Parent is CallExpression)
        || IsAllowedName(NameOf(node));

    // As in typescript-eslint, switching off allowTypedFunctionExpressions switches off all of these.
    private bool IsAllowedExpression(Function node)
    {
        if (node is FunctionDeclaration || !AllowTyped)
            return false;
        var isDeclared =
            node.Parent is VariableDeclarator or MethodDefinition or ExportDefaultDeclaration or PropertyDefinition;
        return (allowExpressions && !isDeclared)
            || IsTypedByContext(node)
            || IsTypedByCaller(node)
            || ReturnsConstAssertion(node);
    }
}
