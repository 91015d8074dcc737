namespace Lint.Rules.Core;

[Rule("space-infix-ops", RuleType.Layout, "Requires spaces around operators between two operands.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/space-infix-ops")]
[Option("int32Hint: false", "Allows |0 without spaces.")]
[Example("const area = width*height;", "const area = width * height;")]
internal sealed class SpaceInfixOps(RuleOptions options) : Rule
{
    private readonly bool int32Hint = options["int32Hint"].Bool();

    public override void Register(RuleContext context)
    {
        context.On<InfixExpression>(node =>
        {
            if (!(int32Hint && node.Chars.EndsWith("|0")))
                Check(context, node.OperatorToken());
        });
        context.On<AssignmentPattern>(node => Check(context, node.Right.TokenBeforeParens));
        context.On<VariableDeclarator>(node => Check(context, node.Init?.TokenBeforeParens));
        context.On<PropertyDefinition>(node => Check(context, node.Value?.TokenBeforeParens));
        context.On<ConditionalExpression>(node =>
        {
            Check(context, node.Test.TokenAfterParens);
            Check(context, node.Consequent.TokenAfterParens);
        });
    }

    private static void Check(RuleContext context, Token? op)
    {
        if (op is null || (Gap.Before(op).HasSpace && Gap.After(op).HasSpace))
            return;
        var before = op.TokenBefore.End == op.Start ? " " : "";
        var after = op.TokenAfter.Start == op.End ? " " : "";
        context.Report(op, "missingSpace", $"Put spaces around '{op}'.")
            .WithFix(Fix.Replace(op, before + op.Text + after));
    }
}
