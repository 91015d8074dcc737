namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-duplicate-enum-values", RuleType.Problem,
    "Reports members of an enum that have the same value.", Recommended = true)]
[Example("enum Size { Small = 1, Large = 1 }", "enum Size { Small = 1, Large = 2 }")]
internal sealed class NoDuplicateEnumValues : Rule
{
    public override void Register(RuleContext context) => context.On<TSEnumBody>(node =>
    {
        // The sign keeps 0 and -0 apart, which are equal as constants.
        var seen = new HashSet<(Constant, bool IsNegative)>();
        foreach (var member in node.Members)
        {
            var constant = IsPlain(member.Initializer) ? Constants.Evaluate(member.Initializer!, null) : null;
            if (constant is not { Value: not double.NaN } value)
                continue;
            var isNegative = value.Value is double number && double.IsNegative(number);
            if (!seen.Add((value, isNegative)))
                context.Report(member, "duplicateValue",
                    $"An earlier member also has the value {value}. Give each its own.");
        }
    });

    private static bool IsPlain(Node? value) =>
        value is StringLiteral or NumberLiteral or TemplateLiteral { Expressions: [] }
        || (value is UnaryExpression { Operator: "-" or "+" } signed && IsPlain(signed.Argument));
}
