namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unsafe-unary-minus", RuleType.Problem,
    "Reports a minus sign before what is not a number or a bigint.", Recommended = true, NeedsTypes = true)]
[Example("declare const input: string;\n-input;", "declare const input: string;\n-Number(input);")]
internal sealed class NoUnsafeUnaryMinus : Rule
{
    private const TypeFlags Negatable = TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.Any | TypeFlags.Never;

    public override void Register(RuleContext context) => context.On<UnaryExpression>(node =>
    {
        if (node is not { Operator: "-", Argument: not NumberLiteral })
            return;
        var type = context.Types.ConstrainedOf(node.Argument);
        if (!type.IsAlways(Negatable))
            context.Report(node, "unaryMinus", $"This negates the type '{type}'. Convert the value to a number.");
    });
}
