namespace Lint.Rules.Core;

[Rule("no-loop-func", RuleType.Suggestion, "Reports functions in a loop that use a variable that later changes.")]
[Example("for (var i = 0; i < 3; i++) tasks.push(() => i);", "for (let i = 0; i < 3; i++) tasks.push(() => i);")]
internal sealed class NoLoopFunc : Rule
{
    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        var scopes = context.Scopes;
        if (!node.Ancestors.Any(outer => outer is Loop) || RunsAtOnce(node, scopes))
            return;
        var loops = LoopsRepeating(node, scopes).ToList();
        var captured = scopes.ScopeOf(node).Through.Select(reference => reference.Resolved).OfType<Variable>();
        var changing = captured.Distinct().Where(variable => MayChange(variable, loops));
        if (string.Join(", ", changing.Select(variable => $"'{variable.Name}'")) is not "" and var names)
        {
            context.Report(node, "unsafeRefs", $"This function is made in a loop and uses {names}, "
                + "which may change before it runs. Copy the value into a 'const' in the loop.");
        }
    });

    private static bool RunsAtOnce(Function function, ScopeManager scopes) =>
        function is { Async: false, Generator: false, IsCallee: true } && !function.UsesOwnName(scopes);

    /// <summary>The loops that make a function anew in each round, from the inside out.</summary>
    private static IEnumerable<Loop> LoopsRepeating(Function made, ScopeManager scopes) =>
        from outer in made.Ancestors.TakeWhile(outer => outer is not Function function || RunsAtOnce(function, scopes))
        let runsOnce = (outer as ForStatement)?.Init ?? (outer as ForEachLoop)?.Right
        where outer is Loop && runsOnce?.Contains(made) != true
        select (Loop)outer;

    /// <summary>Whether a variable can be written after one of the loops has made the function.</summary>
    private static bool MayChange(Variable variable, List<Loop> loops)
    {
        if (loops.FindLast(loop => RoundsShare(variable, loop)) is not { } widest)
            return false;
        var writes = variable.References.Where(reference => reference.IsWrite);
        return !writes.All(IsOverBeforeLoop);

        // Another function may be called at any time.
        bool IsOverBeforeLoop(Reference write) =>
            write.Identifier.Start < widest.Start && write.From.VariableScope == variable.Scope.VariableScope;
    }

    private static bool RoundsShare(Variable variable, Loop loop) => variable.Definition?.Parent switch
    {
        VariableDeclaration { Kind: "let" } declaration => !loop.Contains(declaration),

        // To share a constant does no harm.
        VariableDeclaration declaration => declaration.Kind == "var",
        _ => true,
    };
}
