namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unnecessary-type-constraint", RuleType.Suggestion,
    "Reports extends any and extends unknown on type parameters.", HasSuggestions = true, Recommended = true)]
[Example("function first<T extends unknown>(items: T[]) {}", "function first<T>(items: T[]) {}")]
internal sealed class NoUnnecessaryTypeConstraint : Rule
{
    public override void Register(RuleContext context) => context.On<TSTypeParameter>(node =>
    {
        if (node.Constraint is not ((TSAnyKeyword or TSUnknownKeyword) and var constraint)
            || node.Parent is not TSTypeParameterDeclaration list)
            return;

        // In these files, <T>() => would be read as JSX or is reserved for it.
        var needsComma = list is { Parent: ArrowFunctionExpression, Params: [{ Default: null }] }
            && !node.TokenAfter.Is(",")
            && Path.GetExtension(context.File.Path).ToLowerInvariant() is ".tsx" or ".mts" or ".cts";
        var problem = $"Every type extends '{constraint.Text}', so this does not limit '{node.Name.Name}'.";
        context.Report(node, "unnecessaryConstraint", $"{problem} Remove the constraint.")
            .Suggest("removeUnnecessaryConstraint", "Remove the constraint.",
                Fix.Replace(node.Name.End, constraint.SpanWithParens.End, needsComma ? "," : ""));
    });
}
