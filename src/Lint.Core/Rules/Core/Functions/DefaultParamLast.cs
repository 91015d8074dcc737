namespace Lint.Rules.Core;

[Rule("default-param-last", RuleType.Suggestion, "Requires parameters with a default to come after those without.")]
[Example("function page(size = 20, index) {}", "function page(index, size = 20) {}")]
internal class DefaultParamLast : Rule
{
    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        var lastRequired = Array.FindLastIndex(node.Params, IsRequired);
        foreach (var parameter in node.Params.Take(lastRequired).Where(parameter => !IsRequired(parameter)))
            context.Report(parameter, "shouldBeLast", "Move this optional parameter after the required ones.");
    });

    private static bool IsRequired(Node parameter) => parameter is TSParameterProperty property
        ? IsRequired(property.Parameter)
        : parameter is not (AssignmentPattern or RestElement or Pattern { Optional: true });
}
