namespace Lint.Rules.Core;

[Rule("no-useless-assignment", RuleType.Problem, "Reports values that are stored in a variable and never read.",
    Recommended = true)]
[Example("let label = 'new';\nlabel = load();\nshow(label);",
    "let label = 'new';\nif (saved) label = load();\nshow(label);")]
internal sealed class NoUselessAssignment : Rule
{
    public override void Register(RuleContext context) => context.OnExit<Program>(_ =>
    {
        var variablesByRoot = new Dictionary<Node, List<Variable>>();
        foreach (var variable in context.Scopes.Variables)
        {
            if (variable.Definition is null)
                continue;
            var root = RootOf(variable.Scope);
            var isPlainlyRead = IsLoopCounter(variable)
                || (IsReadAfterOnlyWrite(variable) && !context.File.MayHaveDeadCode.Contains(root));
            if (isPlainlyRead || !IsLocalTo(root, variable))
                continue;
            if (!variablesByRoot.TryAdd(root, [variable]))
                variablesByRoot[root].Add(variable);
        }
        foreach (var (root, variables) in variablesByRoot)
        {
            foreach (var name in DeadStores.Find(root, variables))
            {
                if (!IsInTryBlock(name, root))
                    context.Report(name, "unnecessaryAssignment",
                        $"The value stored in '{name.Name}' here is never read. "
                        + "Remove the assignment, or use the value.");
            }
        }
    });

    private static Node RootOf(Scope scope) =>
        scope.VariableScope.Kind == ScopeKind.TSModule ? RootOf(scope.VariableScope.Upper!) : scope.VariableScope.Block;

    // The usual case, which needs no code path.
    private static bool IsReadAfterOnlyWrite(Variable variable)
    {
        var references = variable.References;
        for (var i = 1; i < references.Count; i++)
        {
            if (references[i].IsWrite)
                return false;
        }
        if (references.Count == 0 || !references[0].IsWrite)
            return true;

        // A var can be read before its declaration runs, and so can the variable of another case.
        var definition = variable.Definition!;
        var isInOrder = variable is { Scope.Kind: not ScopeKind.Switch, Definitions.Count: 1 }
            && definition.Parent is not VariableDeclaration { Kind: "var" };
        var declarationEnd = definition.Parent is null ? 0 : definition.Node.End;
        return isInOrder && references[0].IsInit && references[^1].Identifier.Start >= declarationEnd;
    }

    // As in "for (let i = 0; i < n; i++)", where the test reads each of the two writes.
    private static bool IsLoopCounter(Variable variable)
    {
        if (variable.Scope.Block is not ForStatement { Test: BinaryExpression test, Update: { } update })
            return false;
        var isTested = test.Left is Identifier { Binding: Reference read } && read.Resolved == variable;
        return isTested && variable.References.All(use =>
            !use.IsWrite || use.Identifier.Parent is VariableDeclarator || use.Identifier.Parent == update);
    }

    private static bool IsLocalTo(Node root, Variable variable)
    {
        var isExported = variable.Scope.Kind == ScopeKind.Module && variable.Definitions.Any(each => each.IsExported);
        if (variable.IsMarkedUsed || isExported)
            return false;
        var isRead = false;
        foreach (var reference in variable.References)
        {
            if (reference.IsRead && (RootOf(reference.From) != root || reference.Identifier.Parent is ExportSpecifier))
                return false;
            isRead |= reference.IsRead;
        }
        return isRead;
    }

    // Anything after the assignment may throw, and the code path has no edges for that.
    private static bool IsInTryBlock(Node node, Node root)
    {
        for (; node != root; node = node.Parent!)
        {
            if (node == (node.Parent as TryStatement)?.Block)
                return true;
        }
        return false;
    }
}
