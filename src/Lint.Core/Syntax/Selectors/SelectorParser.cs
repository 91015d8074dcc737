using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Lint.Syntax.RegExp;

namespace Lint.Syntax;

internal sealed class SelectorParser(string text)
{
    private const string NameStoppers = " [],():#!=><~+.";
    private int position;
    private int hasDepth;

    /// <summary>Attributes, fields and positions outside <c>:has()</c>: the first measure of specificity.</summary>
    public int AttributeCount { get; private set; }

    /// <summary>Node types outside <c>:has()</c>: the second measure.</summary>
    public int TypeCount { get; private set; }

    private char Next => position < text.Length ? text[position] : '\0';

    public SelectorPart Parse()
    {
        var selector = text.AsSpan().Trim(' ').IsEmpty ? new WildcardSelector() : ParseList(relative: false);
        return text.AsSpan(position).Trim(' ').IsEmpty ? selector : throw Error("the end");
    }

    private SelectorPart ParseList(bool relative)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw Error("less nesting");
        var parts = new List<SelectorPart>();
        do
        {
            SkipSpaces();
            if (relative && Next is '>' or '~' or '+')
                parts.Add(new CombinedSelector(new TestedNodeSelector(), text[position++], ParseChain()));
            else
                parts.Add(ParseChain());
        }
        while (Eat(","));
        return parts.Count == 1 ? parts[0] : new AnyOfSelector([.. parts]);
    }

    private SelectorPart ParseChain()
    {
        var selector = ParseCompound();
        while (SkipSpaces() is var spaced && Next is not ('\0' or ',' or ')'))
        {
            var combinator = Next is '>' or '~' or '+' ? text[position++] : spaced ? ' ' : throw Error("a combinator");
            selector = new CombinedSelector(selector, combinator, ParseCompound());
        }
        return selector;
    }

    private SelectorPart ParseCompound()
    {
        SkipSpaces();
        var subject = Eat("!");
        var parts = new List<SelectorPart>();
        while (TryParseAtom() is { } atom)
        {
            parts.Add(atom);
            if (hasDepth == 0 && atom is TypeSelector)
                TypeCount++;
            if (hasDepth == 0 && atom is AttributeSelector or FieldSelector or PositionSelector)
                AttributeCount++;
        }
        var compound = parts.Count switch
        {
            0 => throw Error("a node type, an attribute or a class"),
            1 => parts[0],
            _ => new AllOfSelector([.. parts]),
        };
        compound.IsSubject |= subject;
        return compound;
    }

    private SelectorPart? TryParseAtom()
    {
        if (Eat("*"))
            return new WildcardSelector();
        if (Eat("["))
            return ParseAttribute();
        if (Eat("."))
            return new FieldSelector(ReadPath());
        if (Eat(":"))
            return ParsePseudoClass();
        return Eat("#") || AtName ? new TypeSelector(ReadName()) : null;
    }

    private SelectorPart ParsePseudoClass()
    {
        var name = ReadName();
        if (!Eat("("))
            return name is "first-child" or "last-child" ? new PositionSelector(name == "first-child" ? 1 : -1) : new ClassSelector(name);
        SkipSpaces();
        var part = name switch
        {
            "not" => new NotSelector(ParseList(relative: false)),
            "matches" or "is" => ParseList(relative: false),
            "has" => ParseHas(),
            "nth-child" => new PositionSelector(ReadPosition()),
            "nth-last-child" => new PositionSelector(-ReadPosition()),
            _ => throw Error("one of :not, :matches, :is, :has, :nth-child and :nth-last-child before '('"),
        };
        Close(")");
        return part;
    }

    private HasSelector ParseHas()
    {
        hasDepth++;
        var inner = ParseList(relative: true);
        hasDepth--;
        return new HasSelector(inner);
    }

    private AttributeSelector ParseAttribute()
    {
        SkipSpaces();
        var path = ReadPath();
        SkipSpaces();
        var comparison = Array.Find(["!=", "<=", ">=", "=", "<", ">"], Eat);
        SkipSpaces();
        var expected = comparison is null ? null : ReadValue(equality: comparison is "=" or "!=");
        Close("]");
        return new AttributeSelector(path, comparison, expected);
    }

    private object ReadValue(bool equality)
    {
        if (equality && Eat("type("))
        {
            SkipSpaces();
            var type = new AttributeSelector.TypeName(ReadName());
            Close(")");
            return type;
        }
        if (equality && TryReadRegex() is { } regex)
            return regex;
        if (Next is '"' or '\'')
            return ReadString();
        var start = position;
        while (char.IsAsciiDigit(Next) || Next == '.')
            position++;
        if (position == start)
            return ReadName();
        var digits = text.AsSpan(start, position - start);
        return double.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : throw Error("a number");
    }

    private JsRegex? TryReadRegex()
    {
        if (Next != '/')
            return null;
        var end = position + 1;
        for (var inClass = false; end < text.Length && (inClass || text[end] != '/'); end += text[end] == '\\' ? 2 : 1)
            inClass = text[end] == '[' || (inClass && text[end] != ']');
        if (end >= text.Length || end == position + 1)
            return null;
        var source = text[(position + 1)..end];
        position = ++end;
        while (Next is 'i' or 'm' or 's' or 'u')
            position++;
        try
        {
            return new JsRegex(source, text[end..position]);
        }
        catch (RegExpSyntaxException error)
        {
            throw new SelectorException($"The selector '{text}' is not valid. {error.Message}");
        }
    }

    private string ReadString()
    {
        var quote = text[position++];
        var value = new StringBuilder();
        while (position < text.Length && Next != quote)
        {
            var escape = Eat("\\") ? "bfnrtv".IndexOf(Next) : -1;
            value.Append(escape < 0 ? Next : "\b\f\n\r\t\v"[escape]);
            position++;
        }
        return position++ < text.Length ? value.ToString() : throw Error("a closing quote");
    }

    private int ReadPosition() => int.TryParse(ReadName(), NumberStyles.None, CultureInfo.InvariantCulture, out var index)
        ? index
        : throw Error("a whole number");

    private string[] ReadPath()
    {
        var names = new List<string> { ReadName() };
        while (Eat("."))
            names.Add(ReadName());
        return [.. names];
    }

    private bool AtName => position < text.Length && !NameStoppers.Contains(Next);

    private string ReadName()
    {
        var start = position;
        while (AtName)
            position++;
        return position > start ? text[start..position] : throw Error("a name");
    }

    private bool SkipSpaces()
    {
        var start = position;
        while (Next == ' ')
            position++;
        return position > start;
    }

    private bool Eat(string expected)
    {
        var found = text.AsSpan(position).StartsWith(expected, StringComparison.Ordinal);
        position += found ? expected.Length : 0;
        return found;
    }

    private void Close(string bracket)
    {
        SkipSpaces();
        if (!Eat(bracket))
            throw Error($"'{bracket}'");
    }

    private SelectorException Error(string expected) =>
        new($"The selector '{text}' is not valid: expected {expected} at character {Math.Min(position, text.Length) + 1}.");
}
