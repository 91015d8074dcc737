namespace Lint.Rules.Core;

[Rule("no-lone-blocks", RuleType.Suggestion,
    "Reports a block that neither belongs to a statement nor scopes a declaration.")]
[Example("{ start(); }", "{ const timer = start(); use(timer); }")]
internal sealed class NoLoneBlocks : Rule
{
    public override void Register(RuleContext context) => context.OnExit<BlockStatement>(node =>
    {
        var isNested = node.Parent is BlockStatement or StaticBlock;
        if (!isNested && node.Parent is not (Program or SwitchCase { Consequent.Length: > 1 }))
            return;
        var scopesSomething =
            context.EcmaVersion >= 2015 && Array.Exists(node.Body, statement => IsBlockScoped(context, statement));
        var fillsParent = isNested && node.Parent!.Statements!.Length == 1;
        if (!scopesSomething || fillsParent)
            context.Report(node, isNested ? "redundantNestedBlock" : "redundantBlock",
                "These braces do nothing; remove them.");
    });

    private static bool IsBlockScoped(RuleContext context, Node statement) =>
        statement.IsLexicalDeclaration
        && (statement is not FunctionDeclaration || context.Scopes.ScopeOf(statement).IsStrict);
}
