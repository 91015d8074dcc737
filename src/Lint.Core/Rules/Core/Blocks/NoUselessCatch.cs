namespace Lint.Rules.Core;

[Rule("no-useless-catch", RuleType.Suggestion, "Reports a catch clause that only throws the error again.", Recommended = true)]
[Example("try { save(); } catch (error) { throw error; }", "try { save(); } catch (error) { log(error); throw error; }")]
internal sealed class NoUselessCatch : Rule
{
    public override void Register(RuleContext context) => context.On<CatchClause>(node =>
    {
        if (node is not { Param: Identifier caught, Body.Body: [ThrowStatement { Argument: Identifier thrown }, ..], Parent: TryStatement statement } || caught.Name != thrown.Name)
            return;
        if (statement.Finalizer is null)
            context.Report(statement, "unnecessaryCatch", "This try only throws its error again; remove the try and the catch.");
        else
            context.Report(node, "unnecessaryCatchClause", "This catch only throws the error again; remove it.");
    });
}
