namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/explicit-module-boundary-types", RuleType.Problem, "Requires types on the parameters and results of exported functions and public methods.")]
[Option("allowArgumentsExplicitlyTypedAsAny: false", "Allows parameters of type any.")]
[Option("allowOverloadFunctions: false", "Ignores the implementation of a function with overloads.")]
[Example("export function twice(n) {\n  return n * 2;\n}", "export function twice(n: number): number {\n  return n * 2;\n}")]
internal sealed class ExplicitModuleBoundaryTypes(RuleOptions options) : ReturnTypeRule(options)
{
    private readonly bool allowAny = options["allowArgumentsExplicitlyTypedAsAny"].Bool();
    private readonly bool allowOverloads = options["allowOverloadFunctions"].Bool();

    public override void Register(RuleContext context)
    {
        var exported = new HashSet<Node>();
        context.On<ExportNamedDeclaration>(node => Expose(node.Source is null ? [node.Declaration, .. node.Specifiers.Select(specifier => specifier.Local)] : []));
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
        Function function when OnlyReturnsFunctions(function) =>
            function.Body is Function ? [function.Body] : function.OwnReturns.Where(statement => statement.Parent == function.Body).Select(statement => statement.Argument),
        Identifier name when scopes.ScopeOf(name).Get(name.Name) is { } variable =>
        [
            .. variable.Definitions.Where(definition => definition.Kind != DefinitionKind.Parameter).Select(definition => definition.Node),
            .. variable.References.Where(reference => !reference.IsInit).Select(reference => reference.WriteExpression),
        ],
        _ => [],
    };

    private void Check(RuleContext context, FunctionLike node)
    {
        if (node is TSDeclareFunction || (node is Function function && IsExempt(function)))
            return;
        if (node is not Function body || !ReturnsConstAssertion(body))
            RequireReturnType(context, node);
        foreach (var parameter in node.Params)
        {
            if (((parameter as TSParameterProperty)?.Parameter ?? parameter) is not (Pattern pattern and not AssignmentPattern))
                continue;
            var name = (((pattern as RestElement)?.Argument ?? pattern) as Identifier)?.Name;
            var (suffix, subject) = name is null ? ("Unnamed", "this parameter") : ("", $"the parameter '{name}'");
            if (pattern.TypeAnnotation is null)
                context.Report(pattern, "missingArgType" + suffix, $"Give {subject} a type, since other modules call this function.");
            else if (!allowAny && pattern.TypeAnnotation.TypeAnnotation is TSAnyKeyword)
                context.Report(pattern, "anyTypedArg" + suffix, $"Give {subject} a type other than 'any', since other modules call this function.");
        }
    }

    private bool IsExempt(Function function) =>
        IsAllowedName(function is FunctionDeclaration ? function.Id?.Name : (function.Parent as VariableDeclarator)?.Id.PlainName ?? function.Parent!.StaticName)
        || (AllowTyped && IsTypedByContext(function)) || IsTypedByCaller(function)
        || (allowOverloads && (function is FunctionDeclaration ? function : function.Parent as MethodDefinition ?? (Node)function).HasOverloads);
}
