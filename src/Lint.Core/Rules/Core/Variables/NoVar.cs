namespace Lint.Rules.Core;

[Rule("no-var", RuleType.Suggestion, "Reports var, which ignores blocks.", Fixable = Fixable.Code)]
[Example("var count = 0;", "let count = 0;")]
internal sealed class NoVar : Rule
{
    public override void Register(RuleContext context) => context.On<VariableDeclaration>(node =>
    {
        if (node.Kind != "var" || node.Parent is TSModuleBlock { Parent: TSModuleDeclaration { Global: true } })
            return;
        var fix = Fix.Replace(node.FindToken("var"), "let").Guarding(node);
        context.Report(node, "unexpectedVar", "'var' is visible outside its block. Use 'let' or 'const'.")
            .WithFix(CanBecomeLet(node, context.Scopes) ? fix : null);
    });

    private static bool CanBecomeLet(VariableDeclaration node, ScopeManager scopes)
    {
        var isLoopHead = node.Parent is ForStatement or ForEachLoop && ((Loop)node.Parent).Body != node;
        if (!isLoopHead && node.Parent is not StatementList)
            return false;
        var variables = scopes.DeclaredBy(node);
        if (variables.Any(variable => CannotBeLexical(variable, node, scopes) || NeedsHoisting(variable, node)))
            return false;
        if (!node.IsInLoop)
            return true;

        // In a loop, closures share one var, and a var without a value keeps the last round's.
        var isSetEachRound = (isLoopHead && node.Parent is ForEachLoop)
            || Array.TrueForAll(node.Declarations, declarator => declarator.Init is not null);
        return isSetEachRound && !variables.Any(IsCaptured);
    }

    private static bool CannotBeLexical(Variable variable, Node declaration, ScopeManager scopes)
    {
        var isHidden = (scopes.ScopeOf(declaration).Find(variable.Name) ?? variable) != variable;
        return isHidden || variable is { Scope.Kind: ScopeKind.Global } or { Name: "let" } or { Definitions.Count: > 1 };
    }

    private static bool NeedsHoisting(Variable variable, Node declaration)
    {
        var block = declaration.Ancestors
            .First(outer => outer is Program or BlockStatement or SwitchStatement or ForStatement or ForEachLoop);
        return variable.References.Any(use => !block.Contains(use.Identifier)
            || IsBeforeInitialized(use, variable.Definition!)
            || IsInFunctionCalledBefore(use, declaration));
    }

    private static bool IsCaptured(Variable variable) =>
        variable.References.Any(use => use.From.VariableScope != variable.Scope.VariableScope);

    private static bool IsInFunctionCalledBefore(Reference reference, Node declaration)
    {
        var declared = reference.Resolved!.Definition!.Name;
        for (var scope = reference.From; scope is not null && !scope.Block.Contains(declaration); scope = scope.Upper)
        {
            var function = scope.Block is FunctionDeclaration { Id: { } name } ? scope.Upper!.Find(name.Name) : null;
            var uses = function?.References.Select(use => use.Identifier) ?? [];
            if (uses.Any(use => use.IsCallee && use.Start < declared.Start))
                return true;
        }
        return false;
    }

    private static bool IsBeforeInitialized(Reference reference, Definition definition)
    {
        var use = reference.Identifier;
        return !reference.IsInit && (use.Start < definition.Name.Start
            || (definition.Name.Parent as AssignmentPattern)?.Right.Contains(use) == true
            || (definition.Node is VariableDeclarator { Init: { } init and not Function } && init.Contains(use)));
    }
}
