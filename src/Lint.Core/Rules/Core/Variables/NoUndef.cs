namespace Lint.Rules.Core;

[Rule("no-undef", RuleType.Problem, "Reports names that nothing declares.", Recommended = true)]
[Option("typeof: false", "Also reports a name that is only the operand of typeof.")]
[Example("total = price * 2;", "const price = 4;\nconst total = price * 2;")]
internal sealed class NoUndef(RuleOptions options) : Rule
{
    private readonly bool checkTypeof = options["typeof"].Bool();

    public override void Register(RuleContext context)
    {
        foreach (var reference in context.Scopes.Unresolved)
        {
            if (checkTypeof || reference.Identifier.Parent is not UnaryExpression { Operator: "typeof" })
                context.Report(reference.Identifier, "undef",
                    $"'{reference.Name}' is not defined. Declare it, import it, or list it as a global.");
        }
    }
}
