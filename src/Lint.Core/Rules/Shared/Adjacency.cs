using Lint.Syntax.Parsing;

namespace Lint.Rules;

/// <summary>Whether a fix may put two tokens side by side without a space.</summary>
internal static class Adjacency
{
    public static bool CanTouch(Token left, Token right) => CanTouch((left.Type, left.Text), (right.Type, right.Text));

    /// <summary>Takes the last token of some code.</summary>
    public static bool CanTouch(string leftCode, Token right) =>
        CanTouch(Scan(leftCode, last: true), (right.Type, right.Text));

    /// <summary>Takes the first token of some code.</summary>
    public static bool CanTouch(Token left, string rightCode) =>
        CanTouch((left.Type, left.Text), Scan(rightCode, last: false));

    public static bool CanTouch(string leftCode, string rightCode) =>
        CanTouch(Scan(leftCode, last: true), Scan(rightCode, last: false));

    /// <summary>
    /// Replaces an element, with a space on each side where the new code would run into its neighbour.
    /// </summary>
    public static TextEdit ReplaceSpaced(SyntaxElement element, string code) =>
        Fix.Replace(element, SpaceBefore(element, code) + code + SpaceAfter(element, code));

    public static string SpaceBefore(SyntaxElement element, string code) =>
        element.TokenBefore is { Exists: true } before && before.End == element.Start && !CanTouch(before, code) ? " " : "";

    public static string SpaceAfter(SyntaxElement element, string code) =>
        element.TokenAfter is { Exists: true } after && after.Start == element.End && !CanTouch(code, after) ? " " : "";

    /// <summary>The last token or comment of some code, or an edge if it has none.</summary>
    public static (TokenType Type, string Text) LastToken(string code) => Scan(code, last: true);

    private static bool CanTouch((TokenType Type, string Text) left, (TokenType Type, string Text) right) => (left.Type, right.Type) switch
    {
        (TokenType.Edge or TokenType.Shebang, _) or (_, TokenType.Edge) => false,
        (TokenType.Punctuator, TokenType.Punctuator) =>
            (left.Text, right.Text) is not (("+" or "++", "+" or "++") or ("-" or "--", "-" or "--")),
        (TokenType.Punctuator, TokenType.Block or TokenType.Line or TokenType.RegularExpression) => left.Text != "/",
        (TokenType.Punctuator or TokenType.String or TokenType.Template, _) => true,
        (_, TokenType.Punctuator or TokenType.String or TokenType.Template) => true,
        (not TokenType.Numeric, TokenType.Numeric) when right.Text[0] == '.' => true,
        (TokenType.Block, _) or (_, TokenType.Block or TokenType.Line or TokenType.PrivateIdentifier) => true,
        _ => false,
    };

    private static (TokenType, string) Scan(string code, bool last)
    {
        var scanner = new Scanner(code, ParserOptions.LatestEcmaVersion, typeScript: false, htmlComments: false);
        var (braces, afterOperand) = (new Stack<bool>(), false);
        for (scanner.Begin(); scanner.State.Kind != Tok.End; scanner.Next())
        {
            var mayStartPattern = scanner.State.Kind is Tok.Slash or Tok.SlashEq && !afterOperand;
            if (mayStartPattern && code.IndexOf('/', scanner.State.End) >= 0)
                scanner.RescanAsRegExp();
            else if (scanner.State.Kind == Tok.CloseBrace && braces.TryPop(out var inTemplate) && inTemplate)
                scanner.ScanTemplate();
            var kind = scanner.State.Kind;
            if (kind is Tok.OpenBrace or Tok.TemplateHead)
                braces.Push(kind == Tok.TemplateHead);
            var isLiteral = kind is >= Tok.Number and <= Tok.TemplateTail;
            afterOperand = isLiteral || kind.IsIdentifier() || kind is Tok.CloseParen or Tok.CloseBracket or Tok.This;
        }
        if (scanner.Tokens.IsEmpty)
            return (TokenType.Edge, "");
        var token = scanner.Tokens[last ? ^1 : 0];
        return (token.Type, code[token.Start..token.End]);
    }
}
