namespace Lint.Rules.Core;

[Rule("no-undefined", RuleType.Suggestion, "Reports the name undefined, which code can shadow.")]
[Example("if (value === undefined) reset();", "if (typeof value === 'undefined') reset();")]
internal sealed class NoUndefined : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var scope in context.Scopes.All)
        {
            if (scope.Get("undefined") is not { } variable)
                continue;
            var uses =
                variable.References.Where(reference => !reference.IsInit).Select(reference => reference.Identifier);
            foreach (var node in uses.Concat(variable.Definitions.Select(definition => definition.Name)))
                context.Report(node, "unexpectedUndefined",
                    "'undefined' is a name that code can shadow. Use 'void 0' or a typeof test.");
        }
    }
}
