namespace Lint.Rules.Core;

[Rule("no-spaced-func", RuleType.Layout, "Reports a space between a function and the parenthesis that calls it.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/function-call-spacing")]
[Example("save ();", "save();")]
internal sealed class NoSpacedFunc : Rule
{
    public override void Register(RuleContext context) => context.On<Invocation>(node =>
    {
        if (node.Callee.FindAfter("(") is var open && open.Exists && open.End < node.End && Gap.Before(open) is { HasSpace: true } gap)
            context.ReportAt(node.Callee.LastToken.Start, "noSpacedFunction", Spacing.Advice(false, Side.Before, "'('")).WithFix(gap.Spaced(false));
    });
}
