namespace Lint.Rules.Core;

[Rule("no-func-assign", RuleType.Problem, "Reports assignments to the name of a function.", Recommended = true)]
[Example("function render() {}\nrender = null;", "let render = function () {};\nrender = null;")]
internal sealed class NoFuncAssign() : ReassignmentRule("isAFunction")
{
    protected override bool Forbids(Variable variable) =>
        variable.Definition?.Kind == DefinitionKind.FunctionName
        && variable.Definitions.Any(definition => definition.Node is FunctionDeclaration or FunctionExpression);

    protected override string Describe(string name) =>
        $"This overwrites the function '{name}'. Assign to another variable.";
}
