namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-non-null-asserted-nullish-coalescing", RuleType.Problem,
    "Reports a ! on the left of ??, which is there to handle null.", HasSuggestions = true)]
[Example("const label = user.name! ?? 'Guest';", "const label = user.name ?? 'Guest';")]
internal sealed class NoNonNullAssertedNullishCoalescing : Rule
{
    public override void Register(RuleContext context) => context.On<LogicalExpression>(node =>
    {
        if (node is not { Operator: "??", Left: TSNonNullExpression left })
            return;

        // On a variable that has no value yet, the '!' also silences "used before being assigned".
        var variable = left.Expression is Identifier name ? context.Scopes.VariableOf(name) : null;
        if (variable is not null && !HasValueBy(left.End, variable))
            return;
        context.Report(left, "noNonNullAssertedNullishCoalescing",
            "'!' says that this is never null, but '??' is there for when it is. Remove the '!'.")
            .Suggest("suggestRemovingNonNull", "Remove the '!'.", Fix.Remove(left.LastToken));
    });

    private static bool HasValueBy(int offset, Variable variable) =>
        variable.References.Any(reference => reference.IsWrite && reference.Identifier.End < offset)
        || variable.Definitions.Any(definition =>
            definition.Node is VariableDeclarator { Definite: true } && definition.Node.End < offset);
}
