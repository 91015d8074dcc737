namespace Lint.Rules.Core;

[Rule("no-tabs", RuleType.Layout, "Reports tab characters.")]
[Deprecated("@stylistic/no-tabs")]
[Option("allowIndentationTabs: false", "Allows them at the start of a line.")]
[Example("const total =\t0;", "const total = 0;")]
internal sealed class NoTabs(RuleOptions options) : Rule
{
    private readonly bool allowsIndentation = options["allowIndentationTabs"].Bool();

    public override void Register(RuleContext context)
    {
        var (text, source) = (context.Text, context.Source);
        for (var end = 0; text.IndexOf('\t', end) is >= 0 and var start;)
        {
            end = text.Length - text.AsSpan(start).TrimStart('\t').Length;
            if (!allowsIndentation || !JsChars.IsBlank(text.AsSpan(source.LineStart(source.LineOf(start))..start)))
                context.Report(new TextSpan(start, end), "unexpectedTab", "Use spaces in place of this tab.");
        }
    }
}
