namespace Lint.Rules.Core;

[Rule("no-trailing-spaces", RuleType.Layout, "Reports white space at the end of a line.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/no-trailing-spaces")]
[Option("skipBlankLines, ignoreComments: false", "Allow it on blank lines, or in comments.")]
[Example("load(); \ndraw();", "load();\ndraw();")]
internal sealed class NoTrailingSpaces(RuleOptions options) : Rule
{
    private const string Blanks =
        " \t\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u200B\u3000";

    private readonly bool skipsBlankLines = options["skipBlankLines"].Bool();
    private readonly bool ignoresComments = options["ignoreComments"].Bool();

    public override void Register(RuleContext context)
    {
        for (var line = 1; line <= context.Source.LineCount; line++)
        {
            var kept = context.Source.Line(line).TrimEnd(Blanks).Length;
            var span = new TextSpan(context.Source.LineStart(line) + kept, context.Source.LineEnd(line));
            if (span.Length == 0 || (skipsBlankLines && kept == 0))
                continue;
            var owner = context.Tree.Tokens.ItemCovering(span.Start);
            var isAllowed = owner?.Type == TokenType.Template || (ignoresComments && owner?.IsComment == true);
            if (!isAllowed)
                context.Report(span, "trailingSpace", "Remove the white space at the end of this line.")
                    .WithFix(Fix.Remove(span));
        }
    }
}
