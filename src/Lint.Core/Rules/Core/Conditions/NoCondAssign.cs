namespace Lint.Rules.Core;

[Rule("no-cond-assign", RuleType.Problem,
    "Reports an assignment used as a condition, which is often a mistyped comparison.", Recommended = true)]
[Option("\"except-parens\" | \"always\"", "Whether extra parentheses mark the assignment as meant.")]
[Example("if (role = 'admin') allow();", "if (role === 'admin') allow();")]
internal sealed class NoCondAssign(RuleOptions options) : Rule
{
    private readonly bool always = options[0].OneOf("except-parens", "always") == "always";

    public override void Register(RuleContext context) => context.On<AssignmentExpression>(node =>
    {
        if (always)
        {
            if (node.Ancestors.Prepend(node).TakeWhile(outer => outer is not Function).Any(outer => outer.IsCondition))
                context.Report(node, "unexpected", "Move this assignment out of the condition.");
        }
        else if (node.IsCondition && node.ParenCount < (node.Parent is ConditionalExpression ? 2 : 1))
            context.Report(node, "missing",
                "This condition assigns. Use '===' to compare, or put a meant assignment in parentheses.");
    });
}
