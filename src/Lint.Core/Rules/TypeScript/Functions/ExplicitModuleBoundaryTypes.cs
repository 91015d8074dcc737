namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/explicit-module-boundary-types", RuleType.Problem,
    "Requires types on the parameters and results of exported functions and public methods.")]
[Option("allowArgumentsExplicitlyTypedAsAny: false", "Allows parameters of type any.")]
[Option("allowOverloadFunctions: false", "Ignores the implementation of a function with overloads.")]
[Example("export function twice(n) {\n  return n * 2;\n}",
    "export function twice(n: number): number {\n  return n * 2;\n}")]
internal sealed class ExplicitModuleBoundaryTypes(RuleOptions options) : ReturnTypeRule(options)
{
    private readonly bool allowAny = options["allowArgumentsExplicitlyTypedAsAny"].Bool();
    private readonly bool allowOverloads = options["allowOverloadFunctions"].Bool();

    public override void Register(RuleContext context)
    {
        var exported = new HashSet<Node>();
        context.On<ExportNamedDeclaration>(node =>
        {
            if (node.Source is null)
                Expose([node.Declaration, .. node.Specifiers.Select(specifier => specifier.Local)]);
        });
        context.On<ExportDefaultDeclaration>(node => Expose([node.Declaration]));
        context.On<TSExportAssignment>(node => Expose([node.Expression]));

        void Expose(IEnumerable<Node?> nodes)
        {
            foreach (var node in nodes.OfType<Node>().Where(exported.Add))
            {
                if (node is FunctionLike function)
                    Check(context, function);
                Expose(Parts(node, context.Scopes));
            }
        }
    }

    /// <summary>What other modules can reach through something that they can reach.</summary>
    private static IEnumerable<Node?> Parts(Node node, ScopeManager scopes) => node switch
    {
        ClassMember { Accessibility: "private" } or ClassMember { Key: PrivateIdentifier } => [],
        ClassMethod method => [method.Value],
        ClassField field => [field.Value],
        Property property => [property.Value],
        VariableDeclarator declarator => [declarator.Init],
        Class declaration => declaration.Body.Body,
        ArrayExpression or ObjectExpression or VariableDeclaration => node.ChildNodes,
        Function function when OnlyReturnsFunctions(function) => ResultsOf(function),
        Identifier name when scopes.ScopeOf(name).Get(name.Name) is { } variable => ValuesOf(variable),
        _ => [],
    };

    private static IEnumerable<Node?> ResultsOf(Function function) => function.Body is Function
        ? [function.Body]
        : function.OwnReturns.Where(exit => exit.Parent == function.Body).Select(exit => exit.Argument);

    private static IEnumerable<Node?> ValuesOf(Variable variable) =>
    [
        .. variable.Definitions.Where(each => each.Kind != DefinitionKind.Parameter).Select(each => each.Node),
        .. variable.References.Where(each => !each.IsInit).Select(each => each.WriteExpression),
    ];

    private static string? NameOf(Function function) => function is FunctionDeclaration
        ? function.Id?.Name
        : (function.Parent as VariableDeclarator)?.Id.PlainName ?? function.Parent!.StaticName;

    private void Check(RuleContext context, FunctionLike node)
    {
        if (node is TSDeclareFunction || (node is Function function && IsExempt(function)))
            return;
        if (node is not Function body || !ReturnsConstAssertion(body))
            RequireReturnType(context, node);
        foreach (var parameter in node.Params)
        {
            // A default value gives the parameter its type.
            var declared = (parameter as TSParameterProperty)?.Parameter ?? parameter;
            if (declared is not (Pattern pattern and not AssignmentPattern))
                continue;
            var name = (((pattern as RestElement)?.Argument ?? pattern) as Identifier)?.Name;
            var (suffix, subject) = name is null ? ("Unnamed", "this parameter") : ("", $"the parameter '{name}'");
            if (pattern.TypeAnnotation is null)
                context.Report(pattern, "missingArgType" + suffix,
                    $"Give {subject} a type, since other modules call this function.");
            else if (!allowAny && pattern.TypeAnnotation.TypeAnnotation is TSAnyKeyword)
                context.Report(pattern, "anyTypedArg" + suffix,
                    $"Give {subject} a type other than 'any', since other modules call this function.");
        }
    }

    private bool IsExempt(Function function) =>
        IsAllowedName(NameOf(function))
        || (AllowTyped && IsTypedByContext(function))
        || IsTypedByCaller(function)
        || (allowOverloads && (function.Parent as MethodDefinition ?? (Node)function).HasOverloads);
}
