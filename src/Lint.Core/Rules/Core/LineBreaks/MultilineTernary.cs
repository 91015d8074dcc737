namespace Lint.Rules.Core;

[Rule("multiline-ternary", RuleType.Layout,
    "Says whether the parts of a conditional expression have lines of their own.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/multiline-ternary")]
[Option("\"always\" | \"always-multiline\" | \"never\"", "\"always-multiline\" allows the whole on one line.")]
[Example("label = open ? 'Hide' : 'Show';", "label = open\n  ? 'Hide'\n  : 'Show';")]
internal sealed class MultilineTernary(RuleOptions options) : Rule
{
    private readonly string mode = options[0].OneOf("always", "always-multiline", "never");

    public override void Register(RuleContext context) => context.On<ConditionalExpression>(node =>
    {
        if (mode == "always-multiline" && !node.IsMultiline)
            return;
        Token question = node.Test.TokenAfterParens, colon = node.Consequent.TokenAfterParens;
        Check(context, node, node.FirstToken, question, "TestCons");
        Check(context, node, question.TokenAfter, colon, "ConsAlt");
    });

    private void Check(RuleContext context, Node node, Token first, Token op, string which)
    {
        var (wanted, hasBreak) = (mode != "never", !op.TokenBefore.OnSameLine(op.TokenAfter));
        if (hasBreak == wanted)
            return;
        var operand = first.Through(op.TokenBefore);
        var finding = wanted
            ? context.Report(operand, "expected" + which, $"Add a line break at the '{op}' after this.")
            : context.Report(operand, "unexpected" + which, $"Remove the line break at the '{op}' after this.");
        if (node.HasComments)
            return;
        Gap[] gaps = [Gap.Before(op), Gap.After(op)];
        if (wanted)
            finding.WithFix(Fix.Replace(gaps[0].Span, "\n"));
        else
            finding.WithFix(gaps.Where(gap => !gap.IsOnOneLine).Select(gap => Fix.Remove(gap.Span)));
    }
}
