using System.Globalization;
using System.Text;

namespace Lint.Text;

/// <summary>Text that is not the data it should be. The line and the column are 1-based.</summary>
internal sealed class DataSyntaxException(string message, int line, int column) : Exception(message)
{
    public int Line { get; } = line;

    public int Column { get; } = column;
}

/// <summary>Reads JSON, and the loose form of it that <c>/* eslint */</c> comments and <c>--rule</c> take.</summary>
internal sealed class DataReader
{
    private const int MaxDepth = 200;
    private const char End = '\0';

    private readonly string text;
    private readonly bool loose;
    private readonly bool allowComments;
    private int position;
    private int depth;

    private DataReader(string text, bool loose, bool allowComments)
    {
        this.text = text;
        this.loose = loose;
        this.allowComments = allowComments;
        position = text.StartsWith('\uFEFF') ? 1 : 0;
    }

    /// <param name="text">The JSON.</param>
    /// <param name="allowComments">
    /// Also takes comments and trailing commas, as Visual Studio's JSON files have them.
    /// </param>
    /// <exception cref="DataSyntaxException">The text is not JSON.</exception>
    public static DataValue ParseJson(string text, bool allowComments = false)
    {
        var reader = new DataReader(text, loose: false, allowComments);
        return reader.Finish(reader.ReadValue());
    }

    /// <summary>
    /// Reads <c>semi: 2, quotes: [error, 'double']</c>: the outer braces and the quotes are optional.
    /// </summary>
    /// <exception cref="DataSyntaxException">The text is not a list of names and values.</exception>
    public static DataObject ParseLooseObject(string text)
    {
        var reader = new DataReader(text, loose: true, allowComments: false);
        return reader.Finish(reader.Take('{') ? reader.ReadProperties('}') : reader.ReadProperties(End));
    }

    /// <summary>Whether there is only white space and comments, which is a valid tsconfig.json.</summary>
    /// <exception cref="DataSyntaxException">A comment is not closed.</exception>
    public static bool IsBlank(string text)
    {
        var reader = new DataReader(text, loose: false, allowComments: true);
        return reader.Peek() == End && reader.position == text.Length;
    }

    private T Finish<T>(T value) =>
        Peek() == End && position == text.Length ? value : throw Expected("the end of the text");

    private char Peek()
    {
        while (position < text.Length)
        {
            var rest = text.AsSpan(position);
            if (char.IsWhiteSpace(rest[0]))
                position++;
            else if (allowComments && rest.StartsWith("//"))
                position += rest.IndexOfAny('\n', '\r') is >= 0 and var length ? length : rest.Length;
            else if (allowComments && rest.StartsWith("/*"))
                position += rest[2..].IndexOf("*/") is >= 0 and var length ? length + 4 : throw Error("This comment is not closed.");
            else
                return rest[0];
        }
        return End;
    }

    private bool Take(char expected)
    {
        if (Peek() != expected)
            return false;
        if (expected != End)
            position++;
        return true;
    }

    private DataValue ReadValue()
    {
        if (++depth > MaxDepth)
            throw Error($"Values are nested more than {MaxDepth} deep.");
        var value = Take('{') ? ReadProperties('}')
            : Take('[') ? ReadItems()
            : AtQuote() ? new DataString(ReadString())
            : ReadWord();
        depth--;
        return value;
    }

    private bool AtQuote() => Peek() == '"' || (loose && Peek() == '\'');

    private DataObject ReadProperties(char close)
    {
        var properties = new DataObjectBuilder();
        while (!Take(close))
        {
            var key = AtQuote() ? ReadString() : loose ? ReadBare(":,[]{}") : "";
            if (key.Length == 0 && (position == 0 || text[position - 1] is not ('"' or '\'')))
                throw Expected(loose ? "a name" : "a name in double quotes");
            if (!Take(':'))
                throw Expected($"':' after '{key}'");
            var value = ReadValue();
            properties[key] = value;
            // Old comments leave out the comma between rules, as in "no-alert: 0 semi: 2".
            if (!(loose && close == End && value is DataArray or DataNumber && Peek() != ','))
                ReadSeparator(close);
        }
        return properties.Build();
    }

    private DataArray ReadItems()
    {
        var items = new List<DataValue>();
        while (!Take(']'))
        {
            items.Add(ReadValue());
            ReadSeparator(']');
        }
        return new DataArray(items);
    }

    private void ReadSeparator(char close)
    {
        if (!Take(',') && Peek() != close)
            throw Expected(close == End ? "','" : $"',' or '{close}'");
        if (!loose && !allowComments && Peek() == close && text.AsSpan(0, position).TrimEnd()[^1] == ',')
            throw Error("JSON allows no comma after the last item.");
    }

    private DataValue ReadWord()
    {
        var start = position;
        var word = ReadBare(loose ? ":,[]{}" : ",]}/ \t\r\n");
        if (loose && depth == 1 && Peek() == ':' && word is [>= '0' and <= '2', var next, ..] && char.IsWhiteSpace(next))
            (word, position) = (word[..1], start + 1);
        if (word is "true" or "false")
            return new DataBool(word == "true");
        if (word == "null" || (loose && word == "undefined"))
            return DataNull.Instance;
        var startsAsNumber = word is [(>= '0' and <= '9') or '-' or '.', ..];
        if (startsAsNumber && double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            return new DataNumber(number);
        if (loose && word.Length > 0)
            return word == "Infinity" ? new DataNumber(double.PositiveInfinity) : new DataString(word);
        position = start;
        throw Expected("a value");
    }

    private string ReadBare(string stops)
    {
        var rest = text.AsSpan(position);
        var length = rest.IndexOfAny(stops) is >= 0 and var stop ? stop : rest.Length;
        position += length;
        return rest[..length].TrimEnd().ToString();
    }

    private string ReadString()
    {
        var start = position;
        var quote = text[position++];
        var length = text.AsSpan(position).IndexOfAny(quote, '\\', '\n');
        if (length >= 0 && text[position + length] == quote)
        {
            position += length + 1;
            return text.Substring(start + 1, length);
        }
        var result = new StringBuilder();
        while (position < text.Length && (loose || text[position] != '\n'))
        {
            var c = text[position++];
            if (c == quote)
                return result.ToString();
            result.Append(c == '\\' && position < text.Length ? ReadEscape() : c);
        }
        position = start;
        throw Error("This string is not closed.");
    }

    private char ReadEscape()
    {
        var c = text[position++];
        var hasFourMore = c == 'u' && position + 4 <= text.Length;
        if (hasFourMore && ushort.TryParse(text.AsSpan(position, 4), NumberStyles.AllowHexSpecifier, null, out var code))
        {
            position += 4;
            return (char)code;
        }
        return c switch
        {
            'b' => '\b',
            'f' => '\f',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            '"' or '\\' or '/' => c,
            _ => loose ? c : throw Error($"JSON has no escape '\\{c}'. Write a backslash as '\\\\'."),
        };
    }

    private DataSyntaxException Expected(string what) =>
        Error(position < text.Length ? $"Expected {what} but found '{text[position]}'." : $"Expected {what} but the text ended.");

    private DataSyntaxException Error(string message)
    {
        var before = text.AsSpan(0, position);
        return new DataSyntaxException(message, before.Count('\n') + 1, position - before.LastIndexOf('\n'));
    }
}
