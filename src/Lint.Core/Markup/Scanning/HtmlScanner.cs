namespace Lint.Markup;

/// <summary>An attribute, with its name as written. Its value's span leaves out the quotes.</summary>
internal sealed record HtmlAttribute(string Name, TextSpan Value, char Quote);

/// <summary>A start tag. <see cref="Content"/> is known for scripts and the other elements that hold raw text.</summary>
internal sealed record HtmlTag(string Name, List<HtmlAttribute> Attributes, TextSpan Content, bool IsInTemplate)
{
    public bool IsInSvg { get; init; }

    /// <summary>It is written as <c>&lt;!script&gt;</c>, which keeps Razor's tag helpers off it.</summary>
    public bool OptsOut { get; init; }

    public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    public HtmlAttribute? this[string name] => Attributes.Find(attribute => attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}

/// <summary>Finds the start tags and the comments of markup in which all server code is masked.</summary>
internal sealed class HtmlScanner(string text, List<OuterComment> comments, bool isRazor = false)
{
    /// <summary>Stands for each character of server code. It is a noncharacter, which no text has.</summary>
    public const char Server = '\uFFFF';

    private int position;
    private int templateDepth;
    private int svgDepth;

    private char Current => position < text.Length ? text[position] : '>';

    public IEnumerable<HtmlTag> Tags()
    {
        while (position < text.Length && (position = text.IndexOf('<', position)) >= 0)
        {
            if (text.AsSpan(position).StartsWith("<!--"))
            {
                SkipComment();
            }
            else if (text.AsSpan(++position) is ['/', ..])
            {
                templateDepth -= templateDepth > 0 && text.AsSpan(position).StartsWith("/template>") ? 1 : 0;
                svgDepth -= svgDepth > 0 && text.AsSpan(position).StartsWith("/svg>") ? 1 : 0;
            }
            else if (char.IsAsciiLetter(Current) || isRazor && HtmlNames.OptsOut(HtmlNames.NameAt(text, position)))
            {
                yield return ReadTag();
            }
        }
    }

    private void SkipComment()
    {
        var close = text.IndexOf("-->", position + 2, StringComparison.Ordinal);
        if (close >= position + 4)
            comments.Add(new(new(position, close + 3), new(position + 4, close)));
        position = close < 0 ? text.Length : close + 3;
    }

    private HtmlTag ReadTag()
    {
        var name = HtmlNames.NameAt(text, position);
        position += name.Length;
        var written = name;
        name = name.TrimStart('!');
        var attributes = new List<HtmlAttribute>();
        while (Current is not ('>' or '<'))
        {
            if (char.IsWhiteSpace(Current) || Current is '/' or Server)
                position++;
            else
                attributes.Add(ReadAttribute());
        }
        var isOpen = text[position - 1] != '/';
        position += position < text.Length && Current == '>' ? 1 : 0;

        var start = position;
        if (isOpen && HtmlNames.HoldsRawText(name))
            SkipRawText(written);
        var tag = new HtmlTag(name, attributes, new(start, position), templateDepth > 0)
        {
            IsInSvg = svgDepth > 0,
            OptsOut = written != name,
        };
        svgDepth += isOpen && name == "svg" ? 1 : 0;
        templateDepth += isOpen && name == "template" ? 1 : 0;
        return tag;
    }

    private HtmlAttribute ReadAttribute()
    {
        var start = position;
        while (!char.IsWhiteSpace(Current) && Current is not ('=' or '>' or '<' or '/'))
            position++;
        var name = text[start..position];
        SkipSpace();
        if (Current != '=')
            return new(name, new(position, position), '\0');
        position++;
        SkipSpace();

        var quote = Current is '"' or '\'' ? text[position++] : '\0';
        start = position;
        while (position < text.Length && (quote == '\0' ? !char.IsWhiteSpace(Current) && Current != '>' : Current != quote))
            position++;
        var value = new TextSpan(start, position);
        position += quote != '\0' && position < text.Length ? 1 : 0;
        return new(name, value, quote);
    }

    private void SkipSpace()
    {
        while (char.IsWhiteSpace(Current))
            position++;
    }

    private void SkipRawText(string name)
    {
        while ((position = text.IndexOf("</", position, StringComparison.Ordinal)) >= 0 && !HtmlNames.IsNameAt(text, position + 2, name))
            position += 2;
        if (position < 0)
            position = text.Length;
    }
}
