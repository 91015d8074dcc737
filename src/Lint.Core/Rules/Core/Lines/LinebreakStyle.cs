namespace Lint.Rules.Core;

[Rule("linebreak-style", RuleType.Layout, "Requires one kind of line break.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/linebreak-style")]
[Option("\"unix\" | \"windows\"", "LF or CRLF.")]
[Example("load();\r\ndraw();", "load();\ndraw();")]
internal sealed class LinebreakStyle(RuleOptions options) : Rule
{
    private readonly bool unix = options[0].OneOf("unix", "windows") == "unix";

    public override void Register(RuleContext context)
    {
        var (source, wanted, name) = (context.Source, unix ? "\n" : "\r\n", unix ? "LF" : "CRLF");
        for (var line = 1; line < source.LineCount; line++)
        {
            var span = new TextSpan(source.LineEnd(line), source.LineStart(line + 1));
            if (!source.Text.AsSpan(span.Start, span.Length).SequenceEqual(wanted))
                context.Report(span, "expected" + name, $"End this line with {name}.")
                    .WithFix(Fix.Replace(span, wanted));
        }
    }
}
