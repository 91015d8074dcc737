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
    private readonly string? exportStyle =
        options[1]["overrides"]["namedExports"].OneOfOrNull("declaration", "expression", "ignore");

    public override void Register(RuleContext context)
    {
        context.On<FunctionDeclaration>(node =>
        {
            if (node.Parent is not ExportDefaultDeclaration && StyleOf(node) == "expression" && !IsOverloaded(node))
                context.Report(node, "expression", $"Write '{node.Id?.Name}' as a function expression in a variable.");
        });
        context.On<VariableDeclarator>(node =>
        {
            if (node.Init is not Function function || StyleOf(node.Parent!) != "declaration")
                return;
            var isTyped = node.Id is Pattern { TypeAnnotation: not null };
            if (!(allowsTyped && isTyped) && !MayStayArrow(function))
                context.Report(node, "declaration", "Write this as a function declaration.");
        });
    }

    // A declaration would have a 'this' of its own.
    private bool MayStayArrow(Function function) => function is ArrowFunctionExpression
        && (allowsArrows || FunctionBodies.OwnNodes(function).Any(inner => inner is ThisExpression or Super));

    private string StyleOf(Node declaration) =>
        declaration.Parent is ExportNamedDeclaration ? exportStyle ?? style : style;

    private static bool IsOverloaded(FunctionDeclaration node) => node.Tree.Options.TypeScript
        && node.Overloads().Any(signature => IsExported(signature) == IsExported(node));

    private static bool IsExported(Node declaration) => declaration.Parent is ExportNamedDeclaration;
}
