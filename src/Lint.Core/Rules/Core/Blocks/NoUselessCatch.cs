namespace Lint.Rules.Core;

[Rule("no-useless-catch", RuleType.Suggestion, "Reports a catch clause that only throws the error again.",
    Recommended = true)]
[Example("try { save(); } catch (error) { throw error; }",
    "try { save(); } catch (error) { log(error); throw error; }")]
internal sealed class NoUselessCatch : Rule
{
    public override void Register(RuleContext context) => context.On<CatchClause>(node =>
    {
        var thrown = node.Body.Body is [ThrowStatement { Argument: Identifier error }, ..] ? error.Name : null;
        if (node.Param is not Identifier caught || caught.Name != thrown)
            return;
        var statement = (TryStatement)node.Parent!;
        if (statement.Finalizer is null)
            context.Report(statement, "unnecessaryCatch",
                "This try only throws its error again; remove the try and the catch.");
        else
            context.Report(node, "unnecessaryCatchClause", "This catch only throws the error again; remove it.");
    });
}
