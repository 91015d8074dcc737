namespace Lint.Rules.Core;

[Rule("no-inner-declarations", RuleType.Problem, "Reports a function or var declared inside a nested block.")]
[Option("\"functions\" | \"both\"", "Whether var is checked too.")]
[Option("blockScopedFunctions: \"allow\" | \"disallow\"",
    "Whether functions may stand in blocks in strict code, where they are scoped to the block.")]
[Example("if (ready) { var total = 0; }", "var total; if (ready) { total = 0; }", Options = "'both'")]
internal sealed class NoInnerDeclarations(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Declarations = [NodeKind.FunctionDeclaration, NodeKind.VariableDeclaration];

    private readonly bool variables = options[0].OneOf("functions", "both") == "both";
    private readonly bool allowsBlockScoped = options[1]["blockScopedFunctions"].OneOf("allow", "disallow") == "allow";

    public override void Register(RuleContext context) => context.On(Declarations, node =>
    {
        if (IsAtRoot(node) || !IsChecked(context, node))
            return;
        var root = node.Ancestors.First(outer => outer is Function or StaticBlock or Program) switch
        {
            Function => "function",
            StaticBlock => "static block",
            _ => "file",
        };
        var kind = node is Function ? "function" : "variable";
        context.Report(node, "moveDeclToRoot", $"Move this {kind} declaration to the top level of the {root}.");
    });

    private static bool IsAtRoot(Node node) =>
        node.Parent is Program or StaticBlock or ExportNamedDeclaration or ExportDefaultDeclaration
            or BlockStatement { Parent: Function };

    private bool IsChecked(RuleContext context, Node node)
    {
        if (node is VariableDeclaration declaration)
            return variables && declaration.Kind == "var";
        var isBlockScoped = context.EcmaVersion >= 2015 && context.Scopes.ScopeOf(node).Upper!.IsStrict;
        return !(allowsBlockScoped && isBlockScoped);
    }
}
