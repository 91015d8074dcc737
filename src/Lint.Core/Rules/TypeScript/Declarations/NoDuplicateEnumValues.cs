namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-duplicate-enum-values", RuleType.Problem, "Reports members of an enum that have the same value.", Recommended = true)]
[Example("enum Size { Small = 1, Large = 1 }", "enum Size { Small = 1, Large = 2 }")]
internal sealed class NoDuplicateEnumValues : Rule
{
    public override void Register(RuleContext context) => context.On<TSEnumBody>(node =>
    {
        var seen = new HashSet<(Constant, bool IsNegativeZero)>();
        foreach (var member in node.Members)
        {
            if (IsPlain(member.Initializer) && Constants.Evaluate(member.Initializer!, null) is { Value: not double.NaN } value && !seen.Add((value, value.Value is double number && double.IsNegative(number))))
                context.Report(member, "duplicateValue", $"An earlier member also has the value {value}. Give each its own.");
        }
    });

    private static bool IsPlain(Node? value) =>
        value is StringLiteral or NumberLiteral or TemplateLiteral { Expressions: [] } || (value is UnaryExpression { Operator: "-" or "+" } signed && IsPlain(signed.Argument));
}
