namespace Lint.Rules.Core;

[Rule("func-style", RuleType.Suggestion, "Requires functions to be declarations, or to be expressions in variables.")]
[Option("\"expression\" | \"declaration\"", "The style.")]
[Option("allowArrowFunctions: false", "With \"declaration\": allows arrow functions.")]
[Option("allowTypeAnnotation: false", "With \"declaration\": allows a variable that has a type.")]
[Option("overrides: { namedExports }", "The style for named exports, or \"ignore\".")]
[Example("function start() {}", "const start = function () {};")]
internal sealed class FuncStyle(RuleOptions options) : Rule
{
    private readonly string style = options[0].OneOf("expression", "declaration");
    private readonly bool allowsArrows = options[1]["allowArrowFunctions"].Bool();
    private readonly bool allowsTyped = options[1]["allowTypeAnnotation"].Bool();
    private readonly string? exportStyle = options[1]["overrides"]["namedExports"].OneOfOrNull("declaration", "expression", "ignore");

    public override void Register(RuleContext context)
    {
        context.On<FunctionDeclaration>(node =>
        {
            if (node.Parent is not ExportDefaultDeclaration && StyleOf(node) == "expression" && !IsOverloaded(node))
                context.Report(node, "expression", $"Write '{node.Id?.Name}' as a function expression in a variable.");
        });
        context.On<VariableDeclarator>(node =>
        {
            if (node.Init is Function function && StyleOf(node.Parent!) == "declaration" && !(allowsTyped && node.Id is Pattern { TypeAnnotation: not null })
                && (function is FunctionExpression || !(allowsArrows || FunctionBodies.OwnNodes(function).Any(inner => inner is ThisExpression or Super))))
            {
                context.Report(node, "declaration", "Write this as a function declaration.");
            }
        });
    }

    private string StyleOf(Node declaration) => declaration.Parent is ExportNamedDeclaration ? exportStyle ?? style : style;

    private static bool IsOverloaded(FunctionDeclaration node)
    {
        var statement = node.Parent as ExportNamedDeclaration ?? (Node)node;
        var block = (statement.Parent as SwitchCase)?.Parent ?? statement.Parent!;
        return node.Tree.Options.TypeScript
            && block.Once(static block => Signatures(block))[node.Id?.Name].Any(signature => signature.Parent is ExportNamedDeclaration == (statement != node));
    }

    private static ILookup<string?, TSDeclareFunction> Signatures(Node block) =>
        ((block as SwitchStatement)?.Cases.SelectMany(clause => clause.Consequent) ?? block.Statements ?? [])
        .Select(statement => (statement as ExportNamedDeclaration)?.Declaration ?? statement).OfType<TSDeclareFunction>().ToLookup(signature => signature.Id?.Name);
}
