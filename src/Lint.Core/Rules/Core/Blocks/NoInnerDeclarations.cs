namespace Lint.Rules.Core;

[Rule("no-inner-declarations", RuleType.Problem, "Reports a function or var declared inside a nested block.")]
[Option("\"functions\" | \"both\"", "Whether var is checked too.")]
[Option("blockScopedFunctions: \"allow\" | \"disallow\"", "Whether functions may stand in blocks in strict code, where they are scoped to the block.")]
[Example("if (ready) { var total = 0; }", "var total; if (ready) { total = 0; }", Options = "'both'")]
internal sealed class NoInnerDeclarations(RuleOptions options) : Rule
{
    private readonly bool variables = options[0].OneOf("functions", "both") == "both";
    private readonly bool allowsBlockScoped = options[1]["blockScopedFunctions"].OneOf("allow", "disallow") == "allow";

    public override void Register(RuleContext context) => context.On([NodeKind.FunctionDeclaration, NodeKind.VariableDeclaration], node =>
    {
        if (node.Parent is Program or StaticBlock or ExportNamedDeclaration or ExportDefaultDeclaration or BlockStatement { Parent: Function })
            return;
        if (node is VariableDeclaration declaration
            ? variables && declaration.Kind == "var"
            : !(allowsBlockScoped && context.EcmaVersion >= 2015 && context.Scopes.ScopeOf(node).Upper!.IsStrict))
        {
            var root = node.Ancestors.First(outer => outer is Function or StaticBlock or Program) switch { Function => "function", StaticBlock => "static block", _ => "file" };
            context.Report(node, "moveDeclToRoot", $"Move this {(node is Function ? "function" : "variable")} declaration to the top level of the {root}.");
        }
    });
}
