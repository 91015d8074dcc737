namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-this-alias", RuleType.Suggestion,
    "Reports variables that hold this, which arrow functions make needless.", Recommended = true)]
[Option("allowDestructuring: true", "Allows taking properties out of this.")]
[Option("allowedNames: []", "Names that may hold this.")]
[Example("const self = this;\nlater(function () { self.save(); });", "later(() => this.save());")]
internal sealed class NoThisAlias(RuleOptions options) : Rule
{
    private readonly bool allowDestructuring = options["allowDestructuring"].Bool(true);
    private readonly string[] allowedNames = options["allowedNames"].Strings();

    public override void Register(RuleContext context) => context.On<ThisExpression>(node =>
    {
        var target = (node.Parent as VariableDeclarator)?.Id ?? (node.Parent as AssignmentExpression)?.Left;
        if (target is Identifier name && !allowedNames.Contains(name.Name))
            context.Report(name, "thisAssignment", $"'{name.Name}' only stands in for 'this'. Use an arrow function.");
        else if (target is not (null or Identifier) && !allowDestructuring)
            context.Report(target, "thisDestructure", "This copies members of 'this'. Use them through 'this'.");
    });
}
