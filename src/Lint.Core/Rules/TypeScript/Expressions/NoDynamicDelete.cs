namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-dynamic-delete", RuleType.Suggestion, "Reports delete with a computed key.")]
[Example("delete cache[key];", "cache.delete(key);")]
internal sealed class NoDynamicDelete : Rule
{
    public override void Register(RuleContext context) => context.On<UnaryExpression>(node =>
    {
        if (node is not { Operator: "delete", Argument: MemberExpression { Computed: true, Property: var key } })
            return;
        if (key is not (StringLiteral or NumberLiteral or UnaryExpression { Operator: "-", Argument: NumberLiteral }))
            context.Report(key, "dynamicDelete",
                "Deleting a computed key uses this object as a map. Use a Map or a Set.");
    });
}
