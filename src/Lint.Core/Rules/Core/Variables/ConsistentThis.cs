namespace Lint.Rules.Core;

[Rule("consistent-this", RuleType.Suggestion, "Requires one name for variables that hold this.")]
[Option("\"that\", ...", "The names for this.")]
[Example("const me = this;", "const that = this;")]
internal sealed class ConsistentThis(RuleOptions options) : Rule
{
    private readonly string[] aliases =
        options.Count == 0 ? ["that"] : [.. options.All.Select(option => option.NotEmpty().RequiredString())];

    public override void Register(RuleContext context)
    {
        context.On<VariableDeclarator>(node => Check(context, node, node.Id, node.Init, "="));
        context.On<AssignmentExpression>(node => Check(context, node, node.Left, node.Right, node.Operator));
        foreach (var scope in context.Scopes.All.Where(HasOwnThis))
        {
            var named = aliases.Select(scope.Get).OfType<Variable>();
            foreach (var variable in named.Where(variable => !IsAssigned(variable)))
            {
                foreach (var definition in variable.Definitions)
                    ReportAlias(context, definition.Node, variable.Name);
            }
        }
    }

    private static bool HasOwnThis(Scope scope) => scope.Kind != ScopeKind.FunctionExpressionName
        && scope.Block is Program or FunctionDeclaration or FunctionExpression;

    private static bool IsAssigned(Variable variable) =>
        variable.Definitions.Any(definition => definition.Node is VariableDeclarator { Init: not null })
        || variable.References.Any(reference => reference.From == variable.Scope && StoresThis(reference));

    private static bool StoresThis(Reference reference) =>
        reference.WriteExpression is ThisExpression { Parent: AssignmentExpression { Operator: "=" } };

    private void Check(RuleContext context, Node node, Node target, Node? value, string op)
    {
        if (target is not Identifier { Name: var name } || value is null)
            return;
        if (!aliases.Contains(name))
        {
            if (value is ThisExpression)
                context.Report(node, "unexpectedAlias",
                    $"'{name}' is not the agreed name for 'this'. Use '{aliases[0]}'.");
        }
        else if (value is not ThisExpression || op != "=")
        {
            ReportAlias(context, node, name);
        }
    }

    private static void ReportAlias(RuleContext context, Node node, string name) =>
        context.Report(node, "aliasNotAssignedToThis",
            $"The name '{name}' is kept for 'this'. Assign 'this' to it, or rename it.");
}
