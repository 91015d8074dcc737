using System.Globalization;
using System.Text;

namespace Lint.Syntax.RegExp;

/// <summary>A position in a pattern, and the reading of characters, escapes and names at it.</summary>
internal sealed class RegExpReader(string text, int ecmaVersion, bool unicode, bool unicodeSets, bool namedGroups)
{
    public string Text => text;

    public int EcmaVersion => ecmaVersion;

    /// <summary>Whether the <c>u</c> or the <c>v</c> flag is set.</summary>
    public bool Unicode => unicode;

    public bool UnicodeSets => unicodeSets;

    /// <summary>Whether <c>\k</c> is a backreference rather than the letter.</summary>
    public bool NamedGroups => namedGroups;

    public int Position { get; set; }

    public bool AtEnd => Position >= text.Length;

    /// <summary>The UTF-16 unit ahead, or -1.</summary>
    public int Peek(int ahead = 0) => Position + ahead < text.Length ? text[Position + ahead] : -1;

    public bool LooksAt(string expected) => text.AsSpan(Position).StartsWith(expected, StringComparison.Ordinal);

    public bool Eat(char expected)
    {
        if (Peek() != expected)
            return false;
        Position++;
        return true;
    }

    public bool Eat(string expected)
    {
        if (!LooksAt(expected))
            return false;
        Position += expected.Length;
        return true;
    }

    public T Finish<T>(T node)
        where T : RegExpNode
    {
        node.End = Position;
        return node;
    }

    public double? ReadDecimal()
    {
        double? value = null;
        while (Peek() is >= '0' and <= '9')
            value = ((value ?? 0) * 10) + (text[Position++] - '0');
        return value;
    }

    public RegExpCharacter ReadCharacter() =>
        Finish(new RegExpCharacter { Start = Position, Value = ReadCodePoint(unicode) });

    /// <summary>Reads <c>\d</c> and its kind, or <c>\p{…}</c>.</summary>
    public RegExpCharacterSet? TryReadSetEscape(out bool hasStrings)
    {
        hasStrings = false;
        var letter = Peek(1);
        var isProperty = letter is 'p' or 'P' && unicode && ecmaVersion >= 2018;
        if (Peek() != '\\' || !(isProperty || letter is 'd' or 'D' or 's' or 'S' or 'w' or 'W'))
            return null;
        var node = new RegExpCharacterSet { Start = Position };
        Position += 2;
        if (isProperty)
        {
            var close = Eat('{') ? text.IndexOf('}', Position) : -1;
            if (close < 0)
                throw new RegExpSyntaxException($@"'\{(char)letter}' needs a property in braces");
            var property = text[Position..close];
            hasStrings = unicodeSets && letter == 'p' && UnicodeProperties.MatchesStrings(property);
            if (!hasStrings && !UnicodeProperties.IsKnown(property, ecmaVersion))
                throw new RegExpSyntaxException($"'{property}' is not a Unicode property that can be used here");
            Position = close + 1;
        }
        return Finish(node);
    }

    /// <summary>Reads a backslash and what it escapes.</summary>
    public RegExpCharacter ReadEscapedCharacter(bool inClass, string escapableInClass = "-") =>
        Finish(new RegExpCharacter { Start = Position++, Value = ReadEscapeValue(inClass, escapableInClass) });

    /// <summary>Reads a name and its closing <c>&gt;</c>.</summary>
    public string ReadGroupName()
    {
        var name = new StringBuilder();
        var astral = unicode || ecmaVersion >= 2020;
        do
        {
            var value = AtEnd ? null : Eat(@"\u") ? ReadUnicodeEscape(astral) : ReadCodePoint(astral);
            if (value is not { } codePoint || !IsNameCharacter(codePoint, first: name.Length == 0))
                throw new RegExpSyntaxException("a group name must be an identifier in angle brackets");
            name.Append(char.ConvertFromUtf32(codePoint));
        }
        while (!Eat('>'));
        return name.ToString();
    }

    private static bool IsNameCharacter(int codePoint, bool first) => CharUnicodeInfo.GetUnicodeCategory(codePoint) switch
    {
        <= UnicodeCategory.OtherLetter or UnicodeCategory.LetterNumber => true,
        _ when codePoint is '$' or '_' or 0x1885 or 0x1886 or 0x2118 or 0x212E or 0x309B or 0x309C => true,
        UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark => !first,
        UnicodeCategory.DecimalDigitNumber or UnicodeCategory.ConnectorPunctuation => !first,
        _ => !first && codePoint is 0x200C or 0x200D or 0xB7 or 0x387 or (>= 0x1369 and <= 0x1371) or 0x19DA or 0x30FB or 0xFF65,
    };

    private int ReadCodePoint(bool joinPairs)
    {
        var first = text[Position++];
        return joinPairs && !AtEnd && char.IsSurrogatePair(first, text[Position]) ? char.ConvertToUtf32(first, text[Position++]) : first;
    }

    private int ReadEscapeValue(bool inClass, string escapableInClass)
    {
        if (AtEnd)
            throw new RegExpSyntaxException("it ends with a lone backslash");
        var start = Position;
        var letter = text[Position++];
        int? value = letter switch
        {
            'f' => '\f',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'v' => '\v',
            'b' when inClass => '\b',
            'c' when Peek() is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') => text[Position++] % 32,
            'c' when inClass && !unicode && Peek() is (>= '0' and <= '9') or '_' => text[Position++] % 32,
            '0' when Peek() is < '0' or > '9' => 0,
            >= '0' and <= '7' when !unicode => ReadOctal(letter - '0'),
            'x' => ReadHex(2),
            'u' => ReadUnicodeEscape(unicode),
            _ => null,
        };
        if (value is not null)
            return value.Value;
        var isSyntax = @"^$\.*+?()[]{}|/".Contains(letter) || (inClass && escapableInClass.Contains(letter));
        var allowed = unicode ? isSyntax : !(letter == 'k' && namedGroups);
        if (!allowed)
            throw new RegExpSyntaxException($@"'\{letter}' is not a valid escape here");

        // A \c that controls nothing is a backslash followed by the letter.
        Position = letter == 'c' ? start : start + 1;
        return letter == 'c' ? '\\' : letter;
    }

    private int ReadOctal(int value)
    {
        for (var digits = 1; digits < 3 && value < 32 && Peek() is >= '0' and <= '7'; digits++)
            value = (value * 8) + (text[Position++] - '0');
        return value;
    }

    private int? ReadHex(int length)
    {
        if (Position + length > text.Length || !uint.TryParse(text.AsSpan(Position, length), NumberStyles.AllowHexSpecifier, null, out var value)
            || value > 0x10FFFF || text[Position + length - 1] == '\0')
        {
            return null;
        }
        Position += length;
        return (int)value;
    }

    private int? ReadUnicodeEscape(bool astral)
    {
        if (astral && Eat('{'))
        {
            var close = text.IndexOf('}', Position);
            return close > Position && ReadHex(close - Position) is { } codePoint && Eat('}') ? codePoint : null;
        }
        var lead = ReadHex(4);
        var afterLead = Position;
        if (astral && lead is >= 0xD800 and <= 0xDBFF && Eat(@"\u") && ReadHex(4) is >= 0xDC00 and <= 0xDFFF and var trail)
            return char.ConvertToUtf32((char)lead, (char)trail);
        Position = afterLead;
        return lead;
    }
}
