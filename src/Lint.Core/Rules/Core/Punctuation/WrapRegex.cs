namespace Lint.Rules.Core;

[Rule("wrap-regex", RuleType.Layout, "Requires parentheses around a regular expression whose property is read.",
    Fixable = Fixable.Code)]
[Deprecated("@stylistic/wrap-regex")]
[Example("const ok = /^a/.test(name);", "const ok = (/^a/).test(name);")]
internal sealed class WrapRegex : Rule
{
    public override void Register(RuleContext context) => context.On<RegExpLiteral>(node =>
    {
        if ((node.Parent as MemberExpression)?.Object == node && !node.IsBetweenParens)
            context.Report(node, "requireParens",
                "Put this regular expression in parentheses, so that it is not read as a division.")
                .WithFix(Fix.Replace(node, $"({node.Text})"));
    });
}
