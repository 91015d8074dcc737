namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unnecessary-boolean-literal-compare", RuleType.Suggestion,
    "Reports comparing a boolean with true or false.", Fixable = Fixable.Code, NeedsTypes = true)]
[Option("allowComparingNullableBooleansToTrue: true", "Allows comparing with true what may be null or undefined.")]
[Option("allowComparingNullableBooleansToFalse: true", "The same with false.")]
[Option(NullChecksNotice.Form, NullChecksNotice.Meaning)]
[Example("declare const isOpen: boolean;\nif (isOpen === true) {}", "declare const isOpen: boolean;\nif (isOpen) {}")]
internal sealed class NoUnnecessaryBooleanLiteralCompare(RuleOptions options) : Rule
{
    private readonly bool allowsNullableToTrue = options["allowComparingNullableBooleansToTrue"].Bool(true);
    private readonly bool allowsNullableToFalse = options["allowComparingNullableBooleansToFalse"].Bool(true);
    private readonly NullChecksNotice notice = new(options);

    public override void Register(RuleContext context)
    {
        notice.Check(context);
        context.On<BinaryExpression>(node =>
        {
            if (!Operators.IsEquality(node.Operator))
                return;
            if (node.Right is BooleanLiteral right)
                Check(context, node, node.Left, right.Value);
            else if (node.Left is BooleanLiteral left)
                Check(context, node, node.Right, left.Value);
        });
    }

    private static TextEdit Simplify(BinaryExpression node, Node value, bool literal, bool isNullable)
    {
        var replaced = node.Negation ?? (Node)node;
        var holdsForFalse = (node.Operator[0] == '!') == literal;
        var negates = holdsForFalse != (replaced != node);

        // Null and undefined are not equal to the literal, so they stand for its opposite.
        var needsDefault = isNullable && (!literal || !(negates || node.FeedsTest));
        var code = needsDefault ? $"{value.OperandText} ?? {(literal ? "false" : "true")}" : value.Text;
        var isTight = !needsDefault && value.IsTight;
        var needsParens = !isTight && (negates || (replaced.IsOperand && !replaced.IsParenthesized));
        return Fix.Replace(replaced, (negates ? "!" : "") + (needsParens ? $"({code})" : code));
    }

    private void Check(RuleContext context, BinaryExpression node, Node value, bool literal)
    {
        if (context.Types.Of(value).ParameterConstraint is not { } type)
            return;
        if (!type.HasPart(TypeFlags.BooleanLike) || !type.IsAlways(TypeFlags.BooleanLike | TypeFlags.Nullish))
            return;
        var isNullable = type.HasPart(TypeFlags.Nullish);
        if (isNullable && (literal ? allowsNullableToTrue : allowsNullableToFalse))
            return;
        var isNegated = node.Operator[0] == '!';
        var messageId = (isNullable, literal) switch
        {
            (false, _) => isNegated ? "negated" : "direct",
            (true, true) => isNegated ? "comparingNullableToTrueNegated" : "comparingNullableToTrueDirect",
            (true, false) => "comparingNullableToFalse",
        };
        var advice = isNullable && !literal ? "Give it a default with '?? true'" : "Use it or negate it";
        var message = $"'{Wording.Excerpt(value.Text)}' is a boolean. {advice}, in place of the comparison.";
        context.Report(node, messageId, message).WithFix(Simplify(node, value, literal, isNullable));
    }
}
