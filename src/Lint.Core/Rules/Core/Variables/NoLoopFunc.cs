namespace Lint.Rules.Core;

[Rule("no-loop-func", RuleType.Suggestion, "Reports functions in a loop that use a variable that later changes.")]
[Example("for (var i = 0; i < 3; i++) tasks.push(() => i);", "for (let i = 0; i < 3; i++) tasks.push(() => i);")]
internal sealed class NoLoopFunc : Rule
{
    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        var scopes = context.Scopes;
        if (LoopAround(node, scopes) is not { } loop || RunsAtOnce(node, scopes))
            return;
        var names = scopes.ScopeOf(node).Through.Where(reference => MayChange(reference.Resolved, loop, scopes)).Select(reference => $"'{reference.Name}'").Distinct().ToList();
        if (names.Count > 0)
            context.Report(node, "unsafeRefs", $"This function is made in a loop and uses {string.Join(", ", names)}, which may change before it runs. Copy the value into a 'const' in the loop.");
    });

    private static bool RunsAtOnce(Function function, ScopeManager scopes) =>
        function is { Async: false, Generator: false, Parent: CallExpression call } && call.Callee == function
        && (function.Id is null || !scopes.ScopeOf(function).Through.Any(reference => reference.Name == function.Id.Name));

    private static Node? LoopAround(Node node, ScopeManager scopes)
    {
        for (; node.Parent is { } parent; node = parent)
        {
            if (parent is Loop && node != ((parent as ForStatement)?.Init ?? (parent as ForEachLoop)?.Right))
                return parent;
            if (parent is Function function && !RunsAtOnce(function, scopes))
                break;
        }
        return null;
    }

    private static bool MayChange(Variable? variable, Node loop, ScopeManager scopes)
    {
        var declaration = variable?.Definition?.Parent as VariableDeclaration;
        if (variable is null || declaration is { Kind: not ("var" or "let") })
            return false;
        var perRound = declaration?.Kind == "let" ? declaration : null;
        if (perRound?.Start > loop.Start && perRound.End < loop.End)
            return false;
        while (LoopAround(loop, scopes) is { } outer && outer.Start >= (perRound?.End ?? 0))
            loop = outer;
        return variable.References.Any(reference => reference.IsWrite && (reference.From.VariableScope != variable.Scope.VariableScope || reference.Identifier.Start >= loop.Start));
    }
}
