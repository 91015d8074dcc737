namespace Lint.Rules.Core;

[Rule("semi-spacing", RuleType.Layout, "Requires or forbids spaces around semicolons.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/semi-spacing")]
[Option("before: false, after: true", "Whether there is a space on that side.")]
[Example("load() ;draw();", "load(); draw();")]
internal sealed class SemiSpacing(RuleOptions options) : Rule
{
    private readonly bool before = options["before"].Bool();
    private readonly bool after = options["after"].Bool(true);

    public override void Register(RuleContext context)
    {
        context.On(Semicolons.Owners, node => Check(context, node.LastToken));
        context.On<ForStatement>(node =>
        {
            foreach (var part in new[] { node.Init, node.Test }.OfType<Node>())
                Check(context, part.TokenAfter);
        });
    }

    private void Check(RuleContext context, Token token)
    {
        if (!token.Is(";"))
            return;
        Gap leading = Gap.Before(token), trailing = Gap.After(token);
        if (before && !(leading.IsOnOneLine && leading.HasSpace))
            context.Report(token, "missingWhitespaceBefore", Spacing.Advice(true, Side.Before, "';'"))
                .WithFix(leading.IsOnOneLine ? Fix.Before(token, " ") : null);
        else if (!before)
            Spacing.Check(context, leading, Side.Before, false, "", "unexpectedWhitespaceBefore");
        if (leading.IsOnOneLine && !token.TokenAfter.Is("}") && !token.TokenAfter.Is(")"))
            Spacing.Check(context, trailing, Side.After, after, "missingWhitespaceAfter", "unexpectedWhitespaceAfter");
    }
}
