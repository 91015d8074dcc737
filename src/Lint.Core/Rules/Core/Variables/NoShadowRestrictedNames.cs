namespace Lint.Rules.Core;

[Rule("no-shadow-restricted-names", RuleType.Suggestion, "Reports declarations that hide undefined, NaN, Infinity, eval, arguments or globalThis.", Recommended = true)]
[Option("reportGlobalThis: true", "Includes globalThis.")]
[Example("const NaN = 0;", "const missing = 0;")]
internal sealed class NoShadowRestrictedNames(RuleOptions options) : Rule
{
    private readonly bool reportGlobalThis = options["reportGlobalThis"].Bool(true);

    public override void Register(RuleContext context)
    {
        foreach (var variable in context.Scopes.Variables)
        {
            if (variable.Name is not ("undefined" or "NaN" or "Infinity" or "arguments" or "eval") && !(reportGlobalThis && variable.Name == "globalThis"))
                continue;
            if (variable.Definition is null || IsStillUndefined(variable) || variable is { Scope: { Kind: ScopeKind.Class, Block: ClassDeclaration } }
                || !variable.Definitions.Any(definition => definition.Node is VariableDeclarator or Function or Class or CatchClause or ImportBinding))
                continue;
            foreach (var definition in variable.Definitions)
                context.Report(definition.Name, "shadowingRestrictedName", $"This hides the built-in '{variable.Name}'. Choose another name.");
        }
    }

    private static bool IsStillUndefined(Variable variable) =>
        variable.Name == "undefined" && !variable.References.Any(reference => reference.IsWrite)
        && variable.Definitions.All(definition => definition.Node is VariableDeclarator { Init: null });
}
