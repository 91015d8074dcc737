namespace Lint.Rules.Core;

[Rule("no-octal-escape", RuleType.Suggestion, "Reports octal escapes in strings.")]
[Example("var sign = '\\251';", "var sign = '\\u00A9';", Script = true)]
internal sealed class NoOctalEscape : Rule
{
    public override void Register(RuleContext context) => context.On<StringLiteral>(node =>
    {
        if (!node.Chars.Contains('\\'))
            return;
        var octals = Escapes.In(node).Select(offset => Escapes.OctalAt(context.Text, offset));
        if (octals.OfType<string>().FirstOrDefault() is { } octal)
            context.Report(node, "octalEscapeSequence", $"Write the octal escape '\\{octal}' with \\u or \\x.");
    });
}
