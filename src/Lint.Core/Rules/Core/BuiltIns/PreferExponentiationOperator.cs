namespace Lint.Rules.Core;

[Rule("prefer-exponentiation-operator", RuleType.Suggestion, "Reports Math.pow, for which there is the ** operator.", Fixable = Fixable.Code)]
[Example("const area = Math.pow(side, 2);", "const area = side ** 2;")]
internal sealed class PreferExponentiationOperator : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var call in GlobalTracker.Invocations(context.Scopes, "Math", "pow").OfType<CallExpression>())
            context.Report(call, "useExponentiation", "Use the '**' operator in place of 'Math.pow'.").WithFix(Rewrite(call));
    }

    private static TextEdit? Rewrite(CallExpression call)
    {
        if (call.Arguments is not [not SpreadElement and var operand, not SpreadElement and var exponent] || call.HasComments)
            return null;
        var power = Precedence.Of("**");
        var left = Precedence.Of(operand) <= power || operand is AwaitExpression or UnaryExpression ? $"({operand.Text})" : operand.Text;
        var code = $"{left}**{exponent.TextAtLeast(power)}";
        var isMisread = left[0] != '(' && call.WouldMisread(operand.FirstToken);
        if (isMisread || (BindsTighter(call.WithChain) && !call.WithChain.IsBetweenParens))
            code = $"({code})";
        return Adjacency.ReplaceSpaced(call, (code[0] is '(' or '[' or '/' or '`' ? call.LeadingSemicolon() : "") + code);
    }

    /// <summary>Whether the syntax around an expression would take only part of a power.</summary>
    private static bool BindsTighter(Node node) => node.Parent switch
    {
        BinaryExpression binary => binary.Operator == "**" && binary.Left == node,
        Invocation call => call.Callee == node,
        MemberExpression member => member.Object == node,
        _ => node.Parent is Class or UnaryExpression or AwaitExpression or UpdateExpression or TaggedTemplateExpression or TSWrapperExpression,
    };
}
