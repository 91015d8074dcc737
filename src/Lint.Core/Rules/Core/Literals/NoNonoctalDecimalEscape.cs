namespace Lint.Rules.Core;

[Rule("no-nonoctal-decimal-escape", RuleType.Suggestion, "Reports \\8 and \\9 in strings, which are just the digits.",
    HasSuggestions = true, Recommended = true)]
[Example("var code = 'A\\8';", "var code = 'A8';", Script = true)]
internal sealed class NoNonoctalDecimalEscape : Rule
{
    public override void Register(RuleContext context) => context.On<StringLiteral>(node =>
    {
        if (!node.Chars.Contains('\\'))
            return;
        var previous = -1;
        foreach (var offset in Escapes.In(node))
        {
            if (context.Text[offset + 1] is '8' or '9')
                Report(context, offset, afterNull: previous == offset - 2 && context.Text[offset - 1] == '0');
            previous = offset;
        }
    });

    private static void Report(RuleContext context, int offset, bool afterNull)
    {
        var (span, digit) = (new TextSpan(offset, offset + 2), context.Text[offset + 1]);
        var finding =
            context.Report(span, "decimalEscape", $"'\\{digit}' is not an escape; remove or double the backslash.");
        // A digit right after \0 would make an octal escape.
        (int Start, string Text)[] rewrites = afterNull
            ? [(offset - 2, $"\\u0000{digit}"), (offset, $"\\u003{digit}")]
            : [(offset, $"{digit}")];
        foreach (var (start, text) in rewrites)
            finding.Suggest("refactor", $"Write '{text}', which means the same.", Fix.Replace(start, span.End, text));
        finding.Suggest("escapeBackslash", "Keep the backslash in the text.", Fix.Replace(span, $"\\\\{digit}"));
    }
}
