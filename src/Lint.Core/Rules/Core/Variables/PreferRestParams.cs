namespace Lint.Rules.Core;

[Rule("prefer-rest-params", RuleType.Suggestion, "Reports uses of arguments where rest parameters would do.")]
[Example("function log() {\n  write(arguments);\n}", "function log(...items) {\n  write(items);\n}")]
internal sealed class PreferRestParams : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var reference in context.Scopes.References)
        {
            if (reference.Resolved is not { Name: "arguments", Definition: null, Scope.Block: Function })
                continue;

            // As in arguments.length, which needs no array.
            if (reference.Identifier.Parent is not MemberExpression { Computed: false })
                context.Report(reference.Identifier, "preferRestParams",
                    "'arguments' is not a real array. Declare a rest parameter.");
        }
    }
}
