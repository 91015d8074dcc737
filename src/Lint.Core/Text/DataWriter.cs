using System.Globalization;
using System.Text;

namespace Lint.Text;

/// <summary>Writes JSON as <c>JSON.stringify</c> does.</summary>
internal static class DataWriter
{
    /// <param name="value">
    /// What to write. A <see cref="DataOpaque"/> is written as its <see cref="DataOpaque.Json"/>.
    /// </param>
    /// <param name="indent">Spaces for each level, or 0 for one line.</param>
    public static string ToJson(this DataValue value, int indent = 0) =>
        new StringBuilder().AppendJson(value, indent).ToString();

    public static StringBuilder AppendJson(this StringBuilder json, DataValue value, int indent = 0)
    {
        Write(json, value, indent, 0);
        return json;
    }

    private static void Write(StringBuilder json, DataValue value, int indent, int depth)
    {
        switch (value)
        {
            case DataBool flag:
                json.Append(flag.Value ? "true" : "false");
                break;
            case DataNumber number when number.Value >= 0 && number.Value == (int)number.Value:
                json.Append((int)number.Value);
                break;
            case DataNumber number when double.IsFinite(number.Value):
                json.Append(number.Value == Math.Floor(number.Value) && Math.Abs(number.Value) < 1e18
                    ? ((long)number.Value).ToString(CultureInfo.InvariantCulture)
                    : number.Value.ToString("R", CultureInfo.InvariantCulture).ToLowerInvariant());
                break;
            case DataString text:
                WriteString(json, text.Value);
                break;
            case DataArray array:
                json.Append('[');
                foreach (var item in array.Items)
                {
                    StartItem(json, indent, depth + 1);
                    Write(json, item, indent, depth + 1);
                }
                Close(json, ']', indent, depth);
                break;
            case DataObject item:
                json.Append('{');
                foreach (var (name, property) in item.Properties)
                {
                    if (property is DataOpaque { Json: null })
                        continue;
                    StartItem(json, indent, depth + 1);
                    WriteString(json, name);
                    json.Append(indent > 0 ? ": " : ":");
                    Write(json, property, indent, depth + 1);
                }
                Close(json, '}', indent, depth);
                break;
            case DataOpaque { Json: { } stated }:
                Write(json, stated, indent, depth);
                break;
            default:
                json.Append("null");
                break;
        }
    }

    private static void StartItem(StringBuilder json, int indent, int depth)
    {
        if (json[^1] is not ('[' or '{'))
            json.Append(',');
        if (indent > 0)
            json.Append('\n').Append(' ', indent * depth);
    }

    private static void Close(StringBuilder json, char bracket, int indent, int depth)
    {
        if (indent > 0 && json[^1] is not ('[' or '{'))
            json.Append('\n').Append(' ', indent * depth);
        json.Append(bracket);
    }

    // By way of a buffer, since a report holds whole files, with an escape every few characters.
    private static void WriteString(StringBuilder json, string text)
    {
        const int LongestEscape = 6;
        Span<char> buffer = stackalloc char[256];
        var length = 0;
        json.Append('"');
        for (var i = 0; i < text.Length; i++)
        {
            if (length > buffer.Length - LongestEscape)
            {
                json.Append(buffer[..length]);
                length = 0;
            }
            var c = text[i];
            if (c is >= ' ' and < '\uD800' and not ('"' or '\\') || EscapeOf(text, i) is not { } escape)
            {
                buffer[length++] = c;
                continue;
            }
            foreach (var part in escape)
                buffer[length++] = part;
        }
        json.Append(buffer[..length]).Append('"');
    }

    private static string? EscapeOf(string text, int index) => text[index] switch
    {
        '"' => "\\\"",
        '\\' => @"\\",
        '\b' => @"\b",
        '\f' => @"\f",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        var c when c < ' ' || IsLoneSurrogate(text, index) => $"\\u{(int)c:x4}",
        _ => null,
    };

    private static bool IsLoneSurrogate(string text, int index) => char.IsSurrogate(text[index])
        && !char.IsSurrogatePair(text, index)
        && !(index > 0 && char.IsSurrogatePair(text, index - 1));
}
