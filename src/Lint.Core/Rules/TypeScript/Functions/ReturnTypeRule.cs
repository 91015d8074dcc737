namespace Lint.Rules.TypeScript;

/// <summary>Decides whether a function needs a return type, for the two rules that ask for one.</summary>
[Option("allowTypedFunctionExpressions: true", "Allows function expressions whose type follows from where they stand.")]
[Option("allowHigherOrderFunctions: true", "Allows functions that only return a function.")]
[Option("allowDirectConstAssertionInArrowFunctions: true", "Allows arrow functions whose body is as const.")]
[Option("allowedNames: []", "Functions and methods to ignore.")]
internal abstract class ReturnTypeRule(RuleOptions options) : Rule
{
    private readonly bool allowHigherOrder = options["allowHigherOrderFunctions"].Bool(true);
    private readonly bool allowConstAssertion = options["allowDirectConstAssertionInArrowFunctions"].Bool(true);
    private readonly string[] allowedNames = options["allowedNames"].Strings();

    protected bool AllowTyped { get; } = options["allowTypedFunctionExpressions"].Bool(true);

    protected static bool OnlyReturnsFunctions(Function function) =>
        function.Body is Function
        || (function.OwnReturns.ToList() is [_, ..] exits && exits.TrueForAll(exit => exit.Argument is Function));

    protected static bool IsTypedByContext(Node value) => value.Parent switch
    {
        TSAsExpression or TSTypeAssertion or JSXExpressionContainer or JSXSpreadAttribute => true,
        PropertyDefinition or VariableDeclarator => IsAnnotated(value.Parent),
        AssignmentPattern { Left: Pattern { TypeAnnotation: not null } } => true,
        CallExpression call => call.Callee != value,
        NewExpression => value is Function,
        Property { Parent: ObjectExpression literal } => IsTypedByContext(literal),
        _ => false,
    };

    /// <summary>Whether the function is the result of one whose type is written out.</summary>
    protected static bool IsTypedByCaller(Function function)
    {
        // typescript-eslint takes an arrow function without a block, in a property, to be part of a returned object.
        var holder = function.Parent is Property ? function : function.Parent;
        if (holder is not (ReturnStatement or ArrowFunctionExpression { Body: not BlockStatement }))
            return false;
        var source = function.Ancestors.FirstOrDefault(outer => outer
            is Function { ReturnType: not null } or VariableDeclarator or PropertyDefinition or ExpressionStatement);
        return source is Function || IsAnnotated(source);
    }

    private static bool IsAnnotated(Node? node) => node
        is VariableDeclarator { Id: Pattern { TypeAnnotation: not null } }
        or PropertyDefinition { TypeAnnotation: not null };

    protected bool IsAllowedName(string? name) => name is not null && allowedNames.Contains(name);

    protected bool ReturnsConstAssertion(Function function)
    {
        var body = function.Body;
        while (body is TSSatisfiesExpression satisfies)
            body = satisfies.Expression;
        return allowConstAssertion && body.AssertedType?.ReferencedName == "const";
    }

    protected void RequireReturnType(RuleContext context, FunctionLike node)
    {
        if (node.ReturnType is not null || node.Parent is KeyedMember { MemberKind: "constructor" or "set" })
            return;
        if (allowHigherOrder && node is Function function && OnlyReturnsFunctions(function))
            return;
        var head = node is Function ? node.UndecoratedHead : node.Span;
        context.Report(head, "missingReturnType", $"Give the {node.DescribeFunction()} a return type.");
    }
}
