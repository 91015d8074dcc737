namespace Lint.Rules.Core;

[Rule("no-irregular-whitespace", RuleType.Problem,
    "Reports white space other than spaces, tabs and ordinary line breaks.", Recommended = true)]
[Option("skipStrings: true", "Allows it in strings.")]
[Option("skipComments, skipRegExps, skipTemplates, skipJSXText: false", "Allow it in those.")]
[Example("const\u00A0total = 0;", "const total = 0;")]
internal sealed class NoIrregularWhitespace(RuleOptions options) : Rule
{
    private const string Spaces = "\f\v\u0085\uFEFF\u00A0\u1680\u180E\u202F\u205F\u3000"
        + "\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u200B";

    private readonly bool skipsStrings = options["skipStrings"].Bool(true);
    private readonly bool skipsComments = options["skipComments"].Bool();
    private readonly bool skipsRegExps = options["skipRegExps"].Bool();
    private readonly bool skipsTemplates = options["skipTemplates"].Bool();
    private readonly bool skipsJsx = options["skipJSXText"].Bool();

    public override void Register(RuleContext context)
    {
        var text = context.Text;
        if (System.Text.Ascii.IsValid(text) && !text.AsSpan().ContainsAny('\f', '\v'))
            return;
        for (var start = 0; start < text.Length; start++)
        {
            if (!IsIrregular(text[start]))
                continue;
            var end = start + 1;
            while (end < text.Length && Spaces.Contains(text[start]) && Spaces.Contains(text[end]))
                end++;
            if (!IsSkipped(context.Tree, start))
                context.Report(new TextSpan(start, end), "noIrregularWhitespace",
                    $"U+{(int)text[start]:X4} is irregular white space; use a plain space or line break.");
            start = end - 1;
        }
    }

    private static bool IsIrregular(char c) =>
        char.IsAscii(c) ? c is '\f' or '\v' : Spaces.Contains(c) || c is '\u2028' or '\u2029';

    private bool IsSkipped(SyntaxTree tree, int offset) => tree.Tokens.ItemCovering(offset) is { } token && token.Type switch
    {
        TokenType.String => skipsStrings,
        TokenType.RegularExpression => skipsRegExps,
        TokenType.Template => skipsTemplates,
        TokenType.JSXText => tree.NodeAt(offset) is StringLiteral ? skipsStrings : skipsJsx,
        _ => token.IsComment && skipsComments,
    };
}
