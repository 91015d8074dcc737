namespace Lint.Rules.Core;

[Rule("no-spaced-func", RuleType.Layout, "Reports a space between a function and the parenthesis that calls it.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/function-call-spacing")]
[Example("save ();", "save();")]
internal sealed class NoSpacedFunc : Rule
{
    public override void Register(RuleContext context) => context.On<Invocation>(node =>
    {
        var open = node.Callee.FindAfter("(");
        var isOwn = open.Exists && open.End < node.End;
        if (isOwn && Gap.Before(open) is { HasSpace: true } gap)
            context.ReportAt(node.Callee.LastToken.Start, "noSpacedFunction", Spacing.Advice(false, Side.Before, "'('"))
                .WithFix(gap.Spaced(false));
    });
}
