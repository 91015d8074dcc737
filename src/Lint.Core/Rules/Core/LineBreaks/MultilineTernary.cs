namespace Lint.Rules.Core;

[Rule("multiline-ternary", RuleType.Layout, "Says whether the parts of a conditional expression have lines of their own.", Fixable = Fixable.Whitespace)]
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
        var (before, after, wanted) = (Gap.Before(op), Gap.After(op), mode != "never");
        if (op.TokenBefore.OnSameLine(op.TokenAfter) != wanted)
            return;
        context.Report(first.Through(op.TokenBefore), (wanted ? "expected" : "unexpected") + which, $"{(wanted ? "Add a" : "Remove the")} line break at the '{op}' after this.").WithFix(
            node.HasComments ? [] : wanted ? [Fix.Replace(before.Span, "\n")] : new[] { before, after }.Where(gap => !gap.IsOnOneLine).Select(gap => Fix.Remove(gap.Span)));
    }
}
