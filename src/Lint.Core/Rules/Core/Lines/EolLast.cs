namespace Lint.Rules.Core;

[Rule("eol-last", RuleType.Layout, "Requires or forbids a line break at the end of a file.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/eol-last")]
[Option("\"always\" | \"never\" | \"unix\" | \"windows\"",
    "Whether there is one. The last two mean \"always\", and say which the fix adds.")]
[Example("save();", "save();\n")]
internal sealed class EolLast(RuleOptions options) : Rule
{
    private readonly string mode = options[0].OneOf("always", "never", "unix", "windows");

    public override void Register(RuleContext context)
    {
        var text = context.Text;
        if (text == "" || text.EndsWith('\n') == (mode != "never"))
            return;
        if (mode != "never")
        {
            context.ReportAt(text.Length, "missing", "End the file with a line break.")
                .WithFix(Fix.Insert(text.Length, mode == "windows" ? "\r\n" : "\n"));
            return;
        }
        var start = text.Length;
        while (start > 0 && text[start - 1] == '\n')
            start -= start > 1 && text[start - 2] == '\r' ? 2 : 1;
        context.Report(new TextSpan(context.Source.LineEnd(context.Source.LineCount - 1), text.Length), "unexpected",
            "Remove the line break at the end of the file.")
            .WithFix(Fix.Remove(start, text.Length));
    }
}
