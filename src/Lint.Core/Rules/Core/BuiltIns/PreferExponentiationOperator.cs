namespace Lint.Rules.Core;

[Rule("prefer-exponentiation-operator", RuleType.Suggestion, "Reports Math.pow, for which there is the ** operator.",
    Fixable = Fixable.Code)]
[Example("const area = Math.pow(side, 2);", "const area = side ** 2;")]
internal sealed class PreferExponentiationOperator : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var call in GlobalTracker.Invocations(context.Scopes, "Math", "pow").OfType<CallExpression>())
            context.Report(call, "useExponentiation", "Use the '**' operator in place of 'Math.pow'.")
                .WithFix(Rewrite(call));
    }

    private static TextEdit? Rewrite(CallExpression call)
    {
        if (call.HasComments || call.Arguments is not [not SpreadElement and var operand, not SpreadElement and var exponent])
            return null;
        var power = Precedence.Of("**");

        // "-a ** b" is a syntax error.
        var needsParens = Precedence.Of(operand) <= power || operand is AwaitExpression or UnaryExpression;
        var left = needsParens ? $"({operand.Text})" : operand.Text;
        var code = $"{left}**{exponent.TextAtLeast(power)}";
        var isMisread = left[0] != '(' && call.WouldMisread(operand.FirstToken);
        if (isMisread || (BindsTighter(call.WithChain) && !call.WithChain.IsBetweenParens))
            code = $"({code})";
        var semicolon = code[0] is '(' or '[' or '/' or '`' ? call.LeadingSemicolon() : "";
        return Adjacency.ReplaceSpaced(call, semicolon + code);
    }

    /// <summary>Whether the syntax around an expression would take only part of a power.</summary>
    private static bool BindsTighter(Node node) => node.Parent switch
    {
        BinaryExpression binary => binary.Operator == "**" && binary.Left == node,
        Invocation call => call.Callee == node,
        MemberExpression member => member.Object == node,
        UnaryExpression or AwaitExpression or UpdateExpression => true,
        _ => node.Parent is Class or TaggedTemplateExpression or TSWrapperExpression,
    };
}
