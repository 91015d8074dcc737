using System.Text;

namespace Lint.Syntax.Parsing;

/// <summary>The scanner's place. The parser copies it to try one reading and go back.</summary>
internal struct ScanState
{
    public Tok Kind;
    public bool NewlineBefore;

    /// <summary>The current word is a reserved one spelt with escapes, which can only name a property.</summary>
    public bool EscapedReserved;
    public int Start;
    public int End;
    public int PreviousEnd;
    public int TokenCount;
    public string Name;
    public string? Error;
    public int ErrorOffset;
}

/// <summary>
/// Reads one token ahead, and reads it again where the parser knows better (a regular expression, a template, JSX, <c>&gt;&gt;</c>).
/// An error does not throw: it is noted and the input seems to end, so a failed try costs no exception.
/// </summary>
internal sealed class Scanner(string text, int ecmaVersion, bool typeScript, bool htmlComments)
{
    [ThreadStatic]
    private static RawToken[]? spareTokens;

    private readonly NameTable names = NameTable.ForThisThread();
    private RawToken[] tokens = spareTokens ??= new RawToken[4096];

    public ScanState State = new() { Name = "" };

    public string Text => text;

    public ReadOnlySpan<RawToken> Tokens => tokens.AsSpan(0, State.TokenCount);

    public ReadOnlySpan<char> Current => text.AsSpan(State.Start, State.End - State.Start);

    public void Begin()
    {
        if (text.StartsWith("#!", StringComparison.Ordinal))
            State.End = LineComment(0, TokenType.Shebang);
        Scan();
    }

    public void Fail(string message, int offset)
    {
        if (State.Error is null)
            (State.Error, State.ErrorOffset) = (message, offset);
        State.Kind = Tok.End;
    }

    public void Next() => Next(TypeOf(State.Kind));

    public void Next(TokenType type)
    {
        if (Consume(type))
            Scan();
    }

    /// <summary>Moves past a word that is used as a name, whatever else it could mean.</summary>
    public void NextAsName() =>
        Next(!typeScript && State.Kind is >= Tok.Let and <= Tok.Yield ? TypeOf(State.Kind) : TokenType.Identifier);

    /// <summary>Moves on to what stands between JSX tags.</summary>
    public void NextInJsxChildren()
    {
        if (!Consume(TypeOf(State.Kind)))
            return;
        var start = State.Start = State.End;
        var length = text.AsSpan(start).IndexOfAny("<{>}");
        if (length < 0)
            Fail("This JSX element is never closed.", start);
        else if (text[start + length] is '>' or '}')
            Fail($"Write '{text[start + length]}' in JSX text as {{'{text[start + length]}'}}.", start + length);
        else
            Found(length > 0 ? Tok.JsxText : text[start] == '<' ? Tok.Less : Tok.OpenBrace, start + Math.Max(length, 1));
    }

    /// <summary>Moves on to a JSX attribute's value, where a string has no escapes and may span lines.</summary>
    public void NextInJsxValue()
    {
        if (!Consume(TokenType.Punctuator) || !SkipTrivia())
            return;
        var start = State.Start;
        if (At(start) is not ('"' or '\''))
            ScanToken(start);
        else if (text.IndexOf(text[start], start + 1) is >= 0 and var close)
            Found(Tok.JsxText, close + 1);
        else
            Fail("This string is never closed.", start);
    }

    public void RescanAsJsxName()
    {
        var end = State.End;
        while (At(end) == '-' || JsChars.IsNamePart(At(end)))
            end++;
        Found(Tok.JsxName, end);
    }

    /// <summary>A <c>&gt;</c> is scanned alone, since it may close type arguments or a JSX tag.</summary>
    public void RescanGreater()
    {
        var start = State.Start;
        if (At(start + 1) != '>')
            OrAssign(Tok.Greater, Tok.GreaterEq, start + 1);
        else if (At(start + 2) != '>')
            OrAssign(Tok.ShiftRight, Tok.ShiftRightEq, start + 2);
        else
            OrAssign(Tok.ShiftRightUnsigned, Tok.ShiftRightUnsignedEq, start + 3);
    }

    /// <summary>Takes only the first character of the current token.</summary>
    public void Shorten(Tok kind) => Found(kind, State.Start + 1);

    public void RescanAsRegExp()
    {
        var end = State.Start + 1;
        for (var inClass = false; inClass || At(end) != '/'; end++)
        {
            if (At(end) == '\\')
                end++;
            else if (At(end) is '[' or ']')
                inClass = text[end] == '[';
            if (end >= text.Length || JsChars.IsLineBreak(text[end]))
            {
                Fail("This regular expression is never closed.", State.Start);
                return;
            }
        }
        for (end++; JsChars.IsNamePart(At(end));)
            end++;
        Found(Tok.RegExp, end);
    }

    /// <summary>Reads a part of a template, from a backtick or a closing brace.</summary>
    public void ScanTemplate()
    {
        for (var end = State.Start + 1; end < text.Length && text.AsSpan(end).IndexOfAny('`', '$', '\\') is >= 0 and var distance;)
        {
            end += distance;
            if (text[end] == '`' || (text[end] == '$' && At(end + 1) == '{'))
            {
                Found(text[end] == '`' ? Tok.TemplateTail : Tok.TemplateHead, end + (text[end] == '`' ? 1 : 2));
                return;
            }
            end += text[end] == '\\' ? 2 : 1;
        }
        Fail("This template is never closed.", State.Start);
    }

    private TokenType TypeOf(Tok kind) => kind switch
    {
        >= Tok.Abstract => TokenType.Identifier,
        >= Tok.OpenBrace and < Tok.Break => TokenType.Punctuator,
        Tok.Number or Tok.BigInt => TokenType.Numeric,
        Tok.String => TokenType.String,
        Tok.RegExp => TokenType.RegularExpression,
        Tok.TemplateHead or Tok.TemplateTail => TokenType.Template,
        Tok.PrivateName => TokenType.PrivateIdentifier,
        Tok.JsxName => TokenType.JSXIdentifier,
        Tok.JsxText => TokenType.JSXText,
        Tok.True or Tok.False => TokenType.Boolean,
        Tok.Null => TokenType.Null,
        >= Tok.Implements and <= Tok.Public when !typeScript => TokenType.Identifier,
        Tok.Let or Tok.Yield when ecmaVersion < 2015 => TokenType.Identifier,
        _ => TokenType.Keyword,
    };

    private bool Consume(TokenType type)
    {
        if (State.Kind == Tok.End)
            return false;
        Add(State.Start, State.PreviousEnd = State.End, type);
        return true;
    }

    private void Add(int start, int end, TokenType type)
    {
        if (State.TokenCount == tokens.Length)
        {
            Array.Resize(ref tokens, tokens.Length * 2);
            spareTokens = tokens;
        }
        tokens[State.TokenCount++] = new(start, end, type);
    }

    private char At(int offset) => (uint)offset < (uint)text.Length ? text[offset] : '\0';

    private void Found(Tok kind, int end) => (State.Kind, State.End) = (kind, end);

    private void OrAssign(Tok plain, Tok assigning, int end) =>
        Found(At(end) == '=' ? assigning : plain, At(end) == '=' ? end + 1 : end);

    private void Scan()
    {
        if (SkipTrivia())
            ScanToken(State.Start);
    }

    private bool SkipTrivia()
    {
        var source = text;
        var offset = State.End;
        var newline = false;
        while ((uint)offset < (uint)source.Length)
        {
            var c = source[offset];
            if (c is ' ' or '\t')
                offset++;
            else if (c is > '<' and < '\x80')
                break;
            else if (JsChars.IsWhitespace(c))
            {
                newline |= JsChars.IsLineBreak(c);
                offset++;
            }
            else if (c == '/' && At(offset + 1) == '*')
            {
                var close = source.IndexOf("*/", offset + 2, StringComparison.Ordinal);
                if (close < 0)
                {
                    Fail("This comment is never closed.", offset);
                    return false;
                }
                newline = newline || source.AsSpan(offset, close - offset).ContainsAny(SourceText.LineBreaks);
                Add(offset, offset = close + 2, TokenType.Block);
            }
            else if ((c == '/' && At(offset + 1) == '/') || (htmlComments && c is '<' or '-' && StartsHtmlComment(offset, newline)))
                offset = LineComment(offset, TokenType.Line);
            else
                break;
        }
        (State.Start, State.NewlineBefore) = (offset, newline);
        return true;
    }

    private bool StartsHtmlComment(int offset, bool newline) =>
        text.AsSpan(offset).StartsWith("<!--") || ((newline || State.PreviousEnd == 0) && text.AsSpan(offset).StartsWith("-->"));

    private int EndOfLine(int offset) =>
        text.AsSpan(offset).IndexOfAny(SourceText.LineBreaks) is >= 0 and var length ? offset + length : text.Length;

    private int LineComment(int start, TokenType type)
    {
        var end = EndOfLine(start);
        Add(start, end, type);
        return end;
    }

    private void ScanToken(int start)
    {
        var next = At(start + 1);
        switch (At(start))
        {
            case (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' or '$': ScanWord(start); break;
            case '(': Found(Tok.OpenParen, start + 1); break;
            case ')': Found(Tok.CloseParen, start + 1); break;
            case '{': Found(Tok.OpenBrace, start + 1); break;
            case '}': Found(Tok.CloseBrace, start + 1); break;
            case '[': Found(Tok.OpenBracket, start + 1); break;
            case ']': Found(Tok.CloseBracket, start + 1); break;
            case ';': Found(Tok.Semicolon, start + 1); break;
            case ',': Found(Tok.Comma, start + 1); break;
            case ':': Found(Tok.Colon, start + 1); break;
            case '~': Found(Tok.Tilde, start + 1); break;
            case '@': Found(Tok.At, start + 1); break;
            case '>': Found(Tok.Greater, start + 1); break;
            case '.' when next == '.' && At(start + 2) == '.': Found(Tok.Ellipsis, start + 3); break;
            case '.' when !char.IsAsciiDigit(next): Found(Tok.Dot, start + 1); break;
            case '.' or (>= '0' and <= '9'): ScanNumber(start); break;
            case '"' or '\'': ScanString(start); break;
            case '`': ScanTemplate(); break;
            case '=' when next == '>': Found(Tok.Arrow, start + 2); break;
            case '=' when next == '=': OrAssign(Tok.EqEq, Tok.EqEqEq, start + 2); break;
            case '=': Found(Tok.Eq, start + 1); break;
            case '!' when next == '=': OrAssign(Tok.BangEq, Tok.BangEqEq, start + 2); break;
            case '!': Found(Tok.Bang, start + 1); break;
            case '+' when next == '+': Found(Tok.PlusPlus, start + 2); break;
            case '+': OrAssign(Tok.Plus, Tok.PlusEq, start + 1); break;
            case '-' when next == '-': Found(Tok.MinusMinus, start + 2); break;
            case '-': OrAssign(Tok.Minus, Tok.MinusEq, start + 1); break;
            case '*' when next == '*': OrAssign(Tok.StarStar, Tok.StarStarEq, start + 2); break;
            case '*': OrAssign(Tok.Star, Tok.StarEq, start + 1); break;
            case '/': OrAssign(Tok.Slash, Tok.SlashEq, start + 1); break;
            case '%': OrAssign(Tok.Percent, Tok.PercentEq, start + 1); break;
            case '^': OrAssign(Tok.Caret, Tok.CaretEq, start + 1); break;
            case '<' when next == '<': OrAssign(Tok.ShiftLeft, Tok.ShiftLeftEq, start + 2); break;
            case '<': OrAssign(Tok.Less, Tok.LessEq, start + 1); break;
            case '&' when next == '&': OrAssign(Tok.AmpAmp, Tok.AmpAmpEq, start + 2); break;
            case '&': OrAssign(Tok.Amp, Tok.AmpEq, start + 1); break;
            case '|' when next == '|': OrAssign(Tok.PipePipe, Tok.PipePipeEq, start + 2); break;
            case '|': OrAssign(Tok.Pipe, Tok.PipeEq, start + 1); break;
            case '?' when next == '?': OrAssign(Tok.QuestionQuestion, Tok.QuestionQuestionEq, start + 2); break;
            case '?' when next == '.' && !char.IsAsciiDigit(At(start + 2)): Found(Tok.QuestionDot, start + 2); break;
            case '?': Found(Tok.Question, start + 1); break;
            case '#':
                ScanUnusualWord(start + 1);
                State.Kind = State.Error is null ? Tok.PrivateName : Tok.End;
                break;
            case '\0' when start == text.Length: Found(Tok.End, start); break;
            default: ScanUnusualWord(start); break;
        }
    }

    private void ScanWord(int start)
    {
        var source = text;
        var hash = 0u;
        var end = start;
        for (; (uint)end < (uint)source.Length && JsChars.IsAsciiNamePart(source[end]); end++)
            hash = NameTable.Step(hash, source[end]);
        if (At(end) is '\\' or >= '\x80')
        {
            ScanUnusualWord(start);
            return;
        }
        State.Name = names.Intern(source.AsSpan(start, end - start), hash, out State.Kind);
        (State.End, State.EscapedReserved) = (end, false);
    }

    /// <summary>Reads a word that may have escapes or letters beyond ASCII.</summary>
    private void ScanUnusualWord(int start)
    {
        var word = new StringBuilder();
        var end = start;
        while (end < text.Length)
        {
            var after = end + (ecmaVersion >= 2015 && char.IsSurrogatePair(text, end) ? 2 : 1);
            var code = after - end == 2 ? char.ConvertToUtf32(text, end) : text[end];
            if (code == '\\' && At(after++) == 'u')
                code = LiteralValues.UnicodeEscape(text, ref after, ecmaVersion);
            if (code < 0 || !(end == start ? JsChars.IsNameStart(code) : JsChars.IsNamePart(code)))
                break;
            word.AppendCodePoint(code);
            end = after;
        }
        if (end == start || At(end) == '\\')
        {
            var offset = At(end) == '\\' ? end : State.Start;
            Fail($"The character {(text[offset] is > ' ' and < '\x7F' ? $"'{text[offset]}'" : $"U+{(int)text[offset]:X4}")} cannot stand here.", offset);
            return;
        }
        var name = word.ToString();
        State.Name = names.Intern(name, NameTable.Hash(name), out var kind);
        var escaped = name.Length != end - start;
        State.EscapedReserved = escaped && !kind.IsIdentifier();
        Found(escaped ? Tok.Name : kind, end);
    }

    private void ScanString(int start)
    {
        var quote = text[start];
        for (var end = start + 1; end < text.Length; end++)
        {
            var c = text[end];
            if (c == quote)
            {
                Found(Tok.String, end + 1);
                return;
            }
            if (c == '\\')
                end += At(end + 1) == '\r' && At(end + 2) == '\n' ? 2 : 1;
            else if (c is '\n' or '\r' || (c is '\u2028' or '\u2029' && ecmaVersion < 2019))
                break;
        }
        Fail("This string is never closed.", start);
    }

    private void ScanNumber(int start)
    {
        var radix = text[start] != '0' ? 10 : (At(start + 1) | 0x20) switch
        {
            'x' => 16,
            'o' when ecmaVersion >= 2015 => 8,
            'b' when ecmaVersion >= 2015 => 2,
            _ => 10,
        };
        var leadingZero = text[start] == '0' && (char.IsAsciiDigit(At(start + 1)) || At(start + 1) == '_');
        var end = Digits(radix == 10 ? start : start + 2, radix, separators: !leadingZero);
        var valid = radix == 10 || end > start + 2;
        var kind = Tok.Number;
        if (At(end) == 'n' && !leadingZero && ecmaVersion >= 2020)
            (kind, end) = (Tok.BigInt, end + 1);
        else if (radix == 10 && !(leadingZero && !text.AsSpan(start, end - start).ContainsAny('8', '9')))
        {
            if (At(end) == '.')
                end = Digits(end + 1, 10);
            if (At(end) is 'e' or 'E')
            {
                var exponent = end + (At(end + 1) is '+' or '-' ? 2 : 1);
                valid = (end = Digits(exponent, 10)) > exponent;
            }
        }
        if (valid && !JsChars.IsNamePart(At(end)))
            Found(kind, end);
        else
            Fail("This is not a valid number in the configured ecmaVersion.", start);
    }

    private int Digits(int start, int radix, bool separators = true)
    {
        var end = start;
        while (LiteralValues.DigitValue(At(end)) < radix
            || (At(end) == '_' && separators && end > start && ecmaVersion >= 2021 && LiteralValues.DigitValue(At(end + 1)) < radix))
        {
            end++;
        }
        return end;
    }
}
