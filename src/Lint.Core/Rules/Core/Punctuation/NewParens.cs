namespace Lint.Rules.Core;

[Rule("new-parens", RuleType.Layout, "Requires or forbids empty parentheses after new.", Fixable = Fixable.Code)]
[Deprecated("@stylistic/new-parens")]
[Option("\"always\" | \"never\"", "Whether they are written.")]
[Example("const now = new Date;", "const now = new Date();")]
internal sealed class NewParens(RuleOptions options) : Rule
{
    private readonly bool always = options[0].IsAlways(true);

    public override void Register(RuleContext context) => context.On<NewExpression>(node =>
    {
        if (always && !node.HasArgumentList())
            context.Report(node, "missing", "Add '()' after the constructor.").WithFix(Fix.After(node, "()"));
        else if (!always && node.Arguments.Length == 0 && node.HasArgumentList())
        {
            context.Report(node, "unnecessary", "Remove the empty '()' after the constructor.")
                .WithFix(Fix.Before(node, "("), Fix.Remove(node.LastToken.TokenBefore),
                    Fix.Replace(node.LastToken, ")"));
        }
    });
}
