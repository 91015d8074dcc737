namespace Lint.Rules.Core;

[Rule("no-const-assign", RuleType.Problem, "Reports assignments to constants, which throw.", Recommended = true)]
[Example("const count = 0;\ncount += 1;", "let count = 0;\ncount += 1;")]
internal sealed class NoConstAssign() : ReassignmentRule("const")
{
    protected override bool Forbids(Variable variable) =>
        variable.Definitions.Any(definition => definition.Parent is VariableDeclaration { Kind: not ("var" or "let") });

    protected override string Describe(string name) =>
        $"'{name}' is a constant, so assigning to it throws. Declare it with 'let'.";
}
