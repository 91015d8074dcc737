namespace Lint.Rules.Core;

[Rule("no-unused-vars", RuleType.Problem, "Reports variables, functions, parameters and imports that are never used.",
    HasSuggestions = true, Recommended = true)]
[Example("const rate = 0.2;\nexport const total = 10;", "const rate = 0.2;\nexport const total = 10 * rate;")]
internal sealed class NoUnusedVars(RuleOptions options) : UnusedVariableRule(options)
{
    protected override bool IsUsed(Variable variable) => variable.IsMarkedUsed
        || VariableUsage.IsRead(variable)
        || variable.References.Any(reference => VariableUsage.EmptinessTest(reference) is not null);

    protected override void Report(RuleContext context, Variable variable, HashSet<Node> reported)
    {
        var name = variable.Definition!.Name;
        var isAssignedElsewhere = variable.References.Any(use => use.IsWrite && use.Identifier != name);
        var removal = isAssignedElsewhere ? null : BindingRemoval.Remove(name);
        context.Report(PlaceOf(variable), "unusedVar", Describe(variable, "never used"))
            .Suggest("removeVar", $"Remove '{variable.Name}'.", removal);
    }
}
