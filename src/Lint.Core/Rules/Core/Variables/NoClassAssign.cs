namespace Lint.Rules.Core;

[Rule("no-class-assign", RuleType.Problem, "Reports assignments to the name of a class.", Recommended = true)]
[Example("class Cart {}\nCart = null;", "let Cart = class {};\nCart = null;")]
internal sealed class NoClassAssign() : ReassignmentRule("class")
{
    protected override bool Forbids(Variable variable) => variable.Has(DefinitionKind.ClassName);

    protected override string Describe(string name) =>
        $"This overwrites the class '{name}'. Assign to another variable.";
}
