namespace Lint.Rules.Core;

[Rule("no-ex-assign", RuleType.Problem, "Reports assignments to the parameter of a catch clause.", Recommended = true)]
[Example("try { save(); } catch (error) { error = null; }", "try { save(); } catch (error) { log(error); }")]
internal sealed class NoExAssign() : ReassignmentRule("unexpected")
{
    protected override bool Forbids(Variable variable) => variable.Has(DefinitionKind.CatchClause);

    protected override string Describe(string name) =>
        $"Assigning to '{name}' loses the caught error. Use another variable.";
}
