namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/restrict-plus-operands", RuleType.Problem,
    "Requires the operands of + to be numbers, bigints or strings that go together.",
    Recommended = true, NeedsTypes = true)]
[Option("allowAny: true", "Allows any.")]
[Option("allowBoolean: true", "Allows booleans.")]
[Option("allowNullish: true", "Allows null and undefined.")]
[Option("allowNumberAndString: true", "Allows a string with a number or a bigint.")]
[Option("allowRegExp: true", "Allows regular expressions, except with a number.")]
[Option("skipCompoundAssignments: false", "Ignores +=.")]
[Example("const total = 1n + 1;", "const total = 1n + 1n;")]
internal sealed class RestrictPlusOperands(RuleOptions options) : Rule
{
    private const TypeFlags Numeric = TypeFlags.NumberLike | TypeFlags.BigIntLike;

    private readonly bool allowsMixing = options["allowNumberAndString"].Bool(true);
    private readonly bool allowsRegExps = options["allowRegExp"].Bool(true);
    private readonly bool skipsAssignments = options["skipCompoundAssignments"].Bool();
    private readonly TypeFlags forbidden = TypeFlags.ESSymbolLike | TypeFlags.Never | TypeFlags.Unknown
        | Unless(options["allowAny"], TypeFlags.Any)
        | Unless(options["allowBoolean"], TypeFlags.BooleanLike)
        | Unless(options["allowNullish"], TypeFlags.Nullish);

    public override void Register(RuleContext context) => context.On<InfixExpression>(node =>
    {
        if (node.Operator != "+" && (node.Operator != "+=" || skipsAssignments))
            return;
        var left = context.Types.ConstrainedOf(node.Left);
        var right = context.Types.ConstrainedOf(node.Right);
        var isLeftValid = CheckOperand(context, node.Left, left, right);
        var isRightValid = CheckOperand(context, node.Right, right, left);
        if (!isLeftValid || !isRightValid)
            return;
        if ((MismatchOf(left, right) ?? MismatchOf(right, left)) is { } messageId)
        {
            var message = $"This adds '{left.BaseOfLiteral}' and '{right.BaseOfLiteral}'. Convert one to the other.";
            context.Report(node, messageId, message);
        }
    });

    private static TypeFlags Unless(Option allows, TypeFlags flags) => allows.Bool(true) ? TypeFlags.None : flags;

    private bool CheckOperand(RuleContext context, Node operand, TsType type, TsType other)
    {
        List<TsType> faults = type.HasPart(forbidden)
            ? [type.BaseOfLiteral]
            : [.. type.UnionParts.Where(part => IsForbiddenObject(part, other))];
        foreach (var fault in faults)
            context.Report(operand, "invalid", $"'+' does not suit the type '{fault}'. Use a number or a string.");
        return faults.Count == 0;
    }

    private bool IsForbiddenObject(TsType type, TsType other) =>
        type.IntersectionParts.All(part => part.Is(TypeFlags.Object))
        && (!type.IsNamedRegExp || !allowsRegExps || other.BaseOfLiteral.Is(TypeFlags.NumberLike));

    private string? MismatchOf(TsType type, TsType other)
    {
        if (!allowsMixing && type.HasPart(TypeFlags.StringLike) && other.HasPart(Numeric))
            return "mismatched";
        return type.HasPart(TypeFlags.NumberLike) && other.HasPart(TypeFlags.BigIntLike) ? "bigintAndNumber" : null;
    }
}
