namespace Lint.Rules.Core;

[Rule("no-shadow-restricted-names", RuleType.Suggestion,
    "Reports declarations that hide undefined, NaN, Infinity, eval, arguments or globalThis.", Recommended = true)]
[Option("reportGlobalThis: true", "Includes globalThis.")]
[Example("const NaN = 0;", "const missing = 0;")]
internal sealed class NoShadowRestrictedNames(RuleOptions options) : Rule
{
    private readonly bool reportGlobalThis = options["reportGlobalThis"].Bool(true);

    public override void Register(RuleContext context)
    {
        foreach (var variable in context.Scopes.Variables)
        {
            if (!IsRestricted(variable.Name) || !variable.Definitions.Any(DeclaresValue) || IsStillUndefined(variable))
                continue;

            // A class has its name a second time inside itself.
            if (variable.Scope is { Kind: ScopeKind.Class, Block: ClassDeclaration })
                continue;
            foreach (var definition in variable.Definitions)
                context.Report(definition.Name, "shadowingRestrictedName",
                    $"This hides the built-in '{variable.Name}'. Choose another name.");
        }
    }

    private bool IsRestricted(string name) =>
        name is "undefined" or "NaN" or "Infinity" or "arguments" or "eval" || (reportGlobalThis && name == "globalThis");

    private static bool DeclaresValue(Definition definition) =>
        definition.Node is VariableDeclarator or Function or Class or CatchClause or ImportBinding;

    private static bool IsStillUndefined(Variable variable) =>
        variable.Name == "undefined" && !variable.References.Any(reference => reference.IsWrite)
        && variable.Definitions.All(definition => definition.Node is VariableDeclarator { Init: null });
}
