namespace Lint.Rules.Core;

[Rule("no-var", RuleType.Suggestion, "Reports var, which ignores blocks.", Fixable = Fixable.Code)]
[Example("var count = 0;", "let count = 0;")]
internal sealed class NoVar : Rule
{
    public override void Register(RuleContext context) => context.On<VariableDeclaration>(node =>
    {
        if (node.Kind != "var" || node.Parent is TSModuleBlock { Parent: TSModuleDeclaration { Global: true } })
            return;
        context.Report(node, "unexpectedVar", "'var' is visible outside its block. Use 'let' or 'const'.")
            .WithFix(CanBecomeLet(node, context.Scopes) ? Fix.Replace(node.FindToken("var"), "let").Guarding(node) : null);
    });

    private static bool CanBecomeLet(VariableDeclaration node, ScopeManager scopes)
    {
        var isLoopHead = node.Parent is ForStatement or ForEachLoop && ((Loop)node.Parent).Body != node;
        if (!isLoopHead && node.Parent is not StatementList)
            return false;
        var variables = scopes.DeclaredBy(node);
        var block = node.Ancestors.First(ancestor => ancestor is Program or BlockStatement or SwitchStatement or ForStatement or ForEachLoop);
        foreach (var variable in variables)
        {
            if (variable is { Scope.Kind: ScopeKind.Global } or { Name: "let" } or { Definitions.Count: > 1 }
                || (scopes.ScopeOf(node).Find(variable.Name) ?? variable) != variable
                || variable.References.Any(reference => !block.Contains(reference.Identifier) || IsBeforeInitialized(reference, variable.Definition!))
                || variable.References.Any(reference => IsInFunctionCalledBefore(reference, node)))
                return false;
        }

        // In a loop, closures share one var, and a var without a value keeps the last round's.
        return !node.IsInLoop
            || (variables.All(variable => variable.References.All(reference => reference.From.VariableScope == variable.Scope.VariableScope))
                && ((isLoopHead && node.Parent is ForEachLoop) || Array.TrueForAll(node.Declarations, declarator => declarator.Init is not null)));
    }

    private static bool IsInFunctionCalledBefore(Reference reference, Node declaration)
    {
        for (var scope = reference.From; scope is not null && !scope.Block.Contains(declaration); scope = scope.Upper)
        {
            if (scope.Block is FunctionDeclaration { Id: { } name } && scope.Upper!.Find(name.Name) is { } function
                && function.References.Any(call => call.Identifier.IsCallee && call.Identifier.Start < reference.Resolved!.Definition!.Name.Start))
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
